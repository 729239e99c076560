package dev.tickwork.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.testing.Jdk;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A new user's way: clone the last commit, install it, and paste the README into a project of their own. */
@EnabledIfSystemProperty(
        named = "packaging",
        matches = "true",
        disabledReason = "It builds everything twice; pass -Dpackaging")
class PackagingTest {
    private static final Path ROOT = Path.of(System.getProperty("tickwork.root"));
    private static final String VERSION = System.getProperty("tickwork.version");
    private static final String PRINTED = "Flash 1\nFlash 2\nFlash 3\n";

    @TempDir
    static Path work;

    @BeforeAll
    static void cloneAndInstall() throws Exception {
        String downloaded =
                """
                <id>downloaded</id><url>%s</url>
                <releases><checksumPolicy>ignore</checksumPolicy></releases>
                <snapshots><enabled>false</enabled></snapshots>
                """.formatted(Path.of(System.getProperty("local.repository")).toUri());
        // Nothing is installed in the developer's repository, and nothing in it is downloaded again.
        Files.writeString(work.resolve("settings.xml"), """
                <settings><profiles><profile><id>test</id>
                  <repositories><repository>%1$s</repository></repositories>
                  <pluginRepositories><pluginRepository>%1$s</pluginRepository></pluginRepositories>
                </profile></profiles><activeProfiles><activeProfile>test</activeProfile></activeProfiles></settings>
                """.formatted(downloaded));
        maven(Jdk.current(), cloneAs("tickwork"), "install", "-DskipTests", "-Prelease");
    }

    @ParameterizedTest(name = "JDK {0}")
    @ValueSource(ints = {17, 25})
    void readmeSnippetsBuildAndRunOnTheClassPathAndTheModulePath(int feature, @TempDir Path project) throws Exception {
        Jdk jdk = Jdk.require(feature);
        Path sources = Files.createDirectories(project.resolve("src/main/java/game"));
        Files.writeString(project.resolve("pom.xml"), pom(snippet("xml", "<dependency>"), ""));
        Files.writeString(sources.resolve("Lighthouse.java"), "package game;\n" + snippet("java", "Lighthouse"));

        String classPath = build(jdk, project);
        assertThat(jdk.java(project, "-cp", classPath, "game.Lighthouse").outputOfSuccess())
                .endsWith(PRINTED);

        Files.writeString(sources.resolveSibling("module-info.java"), "module game { requires dev.tickwork.core; }");
        assertThat(jdk.java(project, "-p", build(jdk, project), "-m", "game/game.Lighthouse")
                        .outputOfSuccess())
                .endsWith(PRINTED);
        assertThat(Stream.of(classPath.split(File.pathSeparator))
                        .map(jar -> Path.of(jar).getFileName().toString().replaceAll("-\\d.*", "")))
                .containsExactlyInAnyOrder(
                        "classes", "runtime-core", "runtime-bounds", "runtime-coroutines", "slf4j-api");
    }

    @Test
    void everyLibraryResolvesThroughTheBomOntoOneModulePathWithSourcesAndJavadoc(@TempDir Path project)
            throws Exception {
        List<String> libraries = libraries();
        StringBuilder dependencies = new StringBuilder();
        libraries.forEach(name -> dependencies.append(
                "<dependency><groupId>dev.tickwork</groupId><artifactId>" + name + "</artifactId></dependency>"));
        String bom = """
                <dependency><groupId>dev.tickwork</groupId><artifactId>runtime-bom</artifactId>
                  <version>%s</version><type>pom</type><scope>import</scope></dependency>""".formatted(VERSION);
        Files.writeString(project.resolve("pom.xml"), pom(dependencies.toString(), bom));
        Files.createDirectories(project.resolve("target/classes"));

        String modules = Jdk.current()
                .java(
                        project,
                        "-p",
                        build(Jdk.current(), project),
                        "--add-modules",
                        "ALL-MODULE-PATH",
                        "--list-modules")
                .outputOfSuccess();

        assertThat(libraries).contains("runtime-core", "runtime-net");
        for (String library : libraries) {
            assertThat(modules).contains(library.replace("runtime-", "dev.tickwork.") + "@");
            assertThat(installed(library, "-sources")).isNotEmptyFile();
            assertThat(installed(library, "-javadoc")).isNotEmptyFile();
        }
        assertThat(modules).doesNotContain("logback");
    }

    @Test
    void aBuildInAnotherFolderGivesTheSameJars() throws Exception {
        Path again = cloneAs("elsewhere");
        maven(Jdk.current(), again, "package", "-DskipTests");
        for (String library : libraries()) {
            Path module = Files.exists(again.resolve(library)) ? again : again.resolve("extensions");
            assertThat(module.resolve(library + "/target/" + library + "-" + VERSION + ".jar"))
                    .hasSameBinaryContentAs(installed(library, ""));
        }
    }

    private static List<String> libraries() throws IOException {
        return Pattern.compile("<artifactId>(runtime-(?!bom)[a-z]+)<")
                .matcher(Files.readString(work.resolve("tickwork/extensions/runtime-bom/pom.xml")))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private static Path installed(String library, String suffix) {
        return work.resolve("repository/dev/tickwork/%1$s/%2$s/%1$s-%2$s%3$s.jar".formatted(library, VERSION, suffix));
    }

    private static Path cloneAs(String name) throws Exception {
        Jdk.current()
                .run(work, List.of("git", "clone", "--quiet", ROOT.toUri().toString(), name))
                .outputOfSuccess();
        return work.resolve(name);
    }

    private static String snippet(String language, String holding) throws IOException {
        return Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(work.resolve("tickwork/README.md")))
                .results()
                .map(block -> block.group(1))
                .filter(block -> block.contains(holding))
                .findFirst()
                .orElseThrow();
    }

    private static String pom(String dependencies, String managed) throws IOException {
        return """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>game</groupId><artifactId>game</artifactId><version>1</version>
                  <dependencyManagement><dependencies>%s</dependencies></dependencyManagement>
                  <dependencies>%s</dependencies>
                  <build><plugins>%s</plugins></build>
                </project>""".formatted(managed, dependencies, snippet("xml", "<plugin>"));
    }

    /** Compiles a project, and gives the path that it runs on. */
    private static String build(Jdk jdk, Path project) throws Exception {
        maven(
                jdk,
                project,
                "compile",
                "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
                "-Dmdep.outputFile=path.txt");
        return project.resolve("target/classes") + File.pathSeparator + Files.readString(project.resolve("path.txt"));
    }

    private static void maven(Jdk jdk, Path project, String... arguments) throws Exception {
        List<String> options = new ArrayList<>(List.of(
                "--global-settings",
                work.resolve("settings.xml").toString(),
                "-Dmaven.repo.local=" + work.resolve("repository")));
        options.addAll(List.of(arguments));
        jdk.maven(project, options).outputOfSuccess();
    }
}
