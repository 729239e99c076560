package dev.tickwork.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The build runs these in a heap of 512 MB. */
class LimitsTest extends UnityFixture {
    @Test
    void aFileOverTheSizeLimitIsNotRead() throws IOException {
        for (String name : List.of(LEVEL, SCENE)) {
            try (RandomAccessFile file =
                    new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
                file.setLength(200L * 1024 * 1024 + 1);
            }
        }
        assertThat(refusal(this::reload)).contains("larger than 200 MB");
        assertThat(refusal(this::loadUnity)).contains("larger than 200 MB");
    }

    @Test
    void aMillionAndOneObjectsAreRefused() {
        write(LEVEL, "objects:\n" + "- name: A\n  position: [1, 2, 3]\n".repeat(1_000_001));
        assertThat(refusal(this::reload))
                .isEqualTo("level.yaml:2000002: more than 1,000,000 objects, which is the limit");
        write(SCENE, "--- !u!1 &1\nGameObject:\n".repeat(1_000_001));
        assertThat(refusal(this::loadUnity))
                .isEqualTo(SCENE + ":2000001: more than 1,000,000 objects, which is the limit");
    }

    @Test
    void objectsInBracesAreCountedBeforeTheyAreRead() {
        // The parser would stop at the first line, whose class is unknown.
        String child = "{name: '[{''', components: {Unknown: {drops: [{}, {}]}}, position: {x: 1}},";
        String line = "  {children: [" + child + "{},".repeat(998) + "]}, # [{\n";
        assertThat(refusal(() -> load("objects: [\n" + line.repeat(1000) + "]")))
                .contains("'Unknown'");
        assertThat(refusal(() -> load("objects: [\n" + line.repeat(1000) + "{}]")))
                .isEqualTo("level.yaml:1002: more than 1,000,000 objects, which is the limit");
    }

    @Test
    void oneObjectCannotFillTheHeap() {
        assertThat(refusal(() -> load("objects:\n- name:\n" + ("  - [" + "a,".repeat(100_000) + "]\n").repeat(100))))
                .contains("more than 2,000,000 values in one object");
    }

    @Test
    void prefabsThatMultiplyAreRefusedBeforeTheyExpand() {
        write("p0.yaml", "root: {}");
        asset("p0.prefab", new UnityText().object(1, "Leaf", 0));
        for (int level = 1; level <= 30; level++) {
            write(
                    "p" + level + ".yaml",
                    "root:\n  children:\n" + ("  - prefab: p" + (level - 1) + ".yaml\n").repeat(2));
            String inner = "p" + (level - 1) + ".prefab";
            asset(
                    "p" + level + ".prefab",
                    new UnityText().object(1, "Fork", 0).instance(5, inner, 2).instance(6, inner, 2));
        }
        String limit = "more than 1,000,000 objects once prefabs are expanded";
        assertThat(refusal(() -> load("objects: [{prefab: p30.yaml}]"))).contains(limit);
        assertThat(refusal(() -> files.prefab("p30.yaml"))).contains(limit);
        assertThat(refusal(() -> load(new UnityText().instance(1, "p30.prefab", 0))))
                .contains(limit);
    }

    @Test
    void longListsThatInstancesMultiplyAreRefused() {
        write("p.yaml", "root: {components: {Everything: {numbers: [" + "1,".repeat(20_000) + "]}}}");
        assertThat(refusal(() -> load("objects:\n" + "- prefab: p.yaml\n".repeat(6000))))
                .contains("more than 100,000,000 keys and values");
        asset(GUARD, new UnityText().object(1, "A", 0).script(3, 1, EVERYTHING, "numbers: "));
        assertThat(refusal(() -> load(new UnityText()
                        .instance(1, GUARD, 0, UnityText.override(GUARD, 3, "numbers.Array.size", "2000000000")))))
                .contains("more than 1,000,000 items in a list");
    }

    @Test
    void theDeepestHierarchyLoadsAndSavesAndOneLevelMoreIsRefused() {
        load(nested(256));
        at(paths().get(255)).setTag("Deepest");
        saved();
        reload();
        assertThat(at(paths().get(255)).tag()).isEqualTo("Deepest");
        assertThat(refusal(() -> load(nested(257)))).contains("more than 256 levels of hierarchy");
        UnityText chain = new UnityText();
        IntStream.range(0, 257).forEach(level -> chain.object(2L * level + 1, "A", 2L * level));
        assertThat(refusal(() -> load(chain))).contains("more than 256 levels of hierarchy");
    }

    @Test
    void endlessNestingIsRefused() {
        assertThat(refusal(() -> load("objects:\n- name: " + "[".repeat(100_000))))
                .contains("levels of nesting");
        assertThat(refusal(() -> load(new UnityText().object(1, "[".repeat(100_000), 0))))
                .contains("levels of nesting");
        IntStream.range(0, 70)
                .forEach(level -> write("p" + level + ".yaml", "root: {prefab: p" + (level + 1) + ".yaml}"));
        assertThat(refusal(() -> files.prefab("p0.yaml"))).contains("more than 64 levels of nested prefabs");
    }

    private static String nested(int levels) {
        return "objects: " + "[{name: A, children: ".repeat(levels) + "[]" + "}]".repeat(levels);
    }
}
