package dev.tickwork.scenes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.core.SceneSource;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest extends UnityFixture {
    private static final String NAME = "城 Ĳsland İı 🐉";

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, LF",
        "UTF-8, false, CRLF",
        "UTF-8, false, CR",
        "UTF-16LE, true, CRLF",
        "UTF-16BE, true, LF",
        "UTF-16LE, false, LF",
        "UTF-16BE, false, CRLF",
        "UTF-32LE, true, LF"
    })
    void aFileReadsTheSameHoweverItWasSaved(Charset charset, boolean marked, String lineEnd) {
        Function<String, byte[]> encode = text -> ((marked ? "\uFEFF" : "")
                        + text.replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n")))
                .getBytes(charset);
        loadKeptFiles();
        List<String> clean = state();
        for (String file : List.of(LEVEL, "prefabs/guard.prefab.yaml")) {
            write(file, encode.apply(read(file)));
        }
        reload();
        assertThat(state()).isEqualTo(clean);
        files.save(loop.scenes().active(), LEVEL);
        assertThat(folder.resolve(LEVEL)).hasBinaryContent(encode.apply(kept("castle.scene.yaml")));

        load(new UnityText().object(1, NAME, 0).instance(5, GUARD, 2));
        clean = state();
        for (String file : List.of(SCENE, GUARD, GUARD + ".meta", PATROL + ".meta")) {
            write(file, encode.apply(read(file)));
        }
        loadUnity();
        assertThat(state()).isEqualTo(clean).hasSize(4);
    }

    @Test
    void filesMayBeNamedInAnyScript() {
        write(NAME + "/" + NAME + ".yaml", "root: {name: " + NAME + "}");
        load("objects:\n- prefab: " + NAME + "/" + NAME + ".yaml");
        assertThat(paths()).containsExactly(NAME);
        asset("Assets/" + NAME + ".prefab", new UnityText().object(1, "Inner", 0));
        load(new UnityText().instance(5, "Assets/" + NAME + ".prefab", 0));
        assertThat(paths()).containsExactly("Inner");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
    void theLocaleChangesNothing(String tag) {
        loop.createObject("IDLE").transform().setLocalPosition(1234.5f, 0, 0);
        String expected = saved();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            loop.scenes()
                    .load(SceneSource.of(
                            "Again",
                            scene -> scene.createObject("IDLE").transform().setLocalPosition(1234.5f, 0, 0)));
            assertThat(saved()).isEqualTo(expected);
            reload();
            assertThat(at("IDLE").transform().position().x()).isEqualTo(1234.5f);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aLegacyCodePageIsRefusedAtItsLine() {
        write(LEVEL, "objects:\n- name: Café\n".getBytes(ISO_8859_1));
        assertThat(refusal(this::reload))
                .isEqualTo("level.yaml:2: this is not UTF-8 or UTF-16 text. Save the file as UTF-8.");
    }
}
