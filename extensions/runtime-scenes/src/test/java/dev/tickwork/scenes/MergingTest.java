package dev.tickwork.scenes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.core.GameObject;
import dev.tickwork.core.collision.BoxCollider;
import dev.tickwork.scenes.game.Patrol;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.merge.MergeAlgorithm;
import org.eclipse.jgit.merge.MergeFormatter;
import org.eclipse.jgit.merge.MergeResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Two people edit one saved scene, and git's three-way merge joins their files. */
class MergingTest extends FolderFixture {
    private static final List<String> PLACES = List.of("", "West", "West/Hut", "East", "East/Tower", "East/Tower/Flag");

    private String base;

    @BeforeEach
    void saveTheBase() {
        loop.createObject("West").createChild("Hut").addComponent(new BoxCollider());
        loop.createObject("East").createChild("Tower").createChild("Flag").addComponent(new BoxCollider());
        base = saved();
    }

    @Test
    void additionsUnderAnyTwoParentsMerge() throws IOException {
        for (String ours : PLACES) {
            for (String theirs : PLACES) {
                if (!ours.equals(theirs)) {
                    load(merge(edited(() -> addCrate(ours)), edited(() -> addCrate(theirs))));
                    List<String> merged = state();
                    load(base);
                    addCrate(ours);
                    addCrate(theirs);
                    assertThat(merged).as("%s and %s", ours, theirs).isEqualTo(state());
                }
            }
        }
    }

    @Test
    void aChangeToAnObjectMergesWithAnAdditionRightAfterIt() throws IOException {
        load(merge(
                edited(() -> at("East/Tower/Flag", BoxCollider.class).setTrigger(true)),
                edited(() -> addCrate("East/Tower"))));
        assertThat(at("East/Tower/Flag", BoxCollider.class).isTrigger()).isTrue();
        assertThat(paths()).contains("East/Tower/Crate");
    }

    @Test
    void aRenameMergesWithANewReferenceToTheObject() throws IOException {
        load(merge(
                edited(() -> at("West/Hut").setName("Inn")),
                edited(() -> at("East").addComponent(new Patrol()).target =
                        at("West/Hut").transform())));
        assertThat(at("East", Patrol.class).target).isSameAs(at("West/Inn").transform());
    }

    @Test
    void aConflictLeftInTheFileIsNamed() throws IOException {
        String conflicted = merge(
                edited(() -> at("West").setName("A")), edited(() -> at("West").setName("B")));
        assertThat(refusal(() -> load(conflicted))).startsWith("level.yaml:3: this is the marker of a merge conflict");
    }

    private void addCrate(String parent) {
        GameObject crate =
                parent.isEmpty() ? loop.createObject("Crate") : at(parent).createChild("Crate");
        crate.addComponent(new BoxCollider());
    }

    private String edited(Runnable edit) {
        load(base);
        edit.run();
        return saved();
    }

    private String merge(String ours, String theirs) throws IOException {
        MergeResult<RawText> result =
                new MergeAlgorithm().merge(RawTextComparator.DEFAULT, raw(base), raw(ours), raw(theirs));
        ByteArrayOutputStream merged = new ByteArrayOutputStream();
        new MergeFormatter().formatMerge(merged, result, "base", "ours", "theirs", UTF_8);
        return merged.toString(UTF_8);
    }

    private static RawText raw(String text) {
        return new RawText(text.getBytes(UTF_8));
    }
}
