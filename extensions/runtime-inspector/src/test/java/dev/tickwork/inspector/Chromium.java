package dev.tickwork.inspector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * One tab of the system's Chromium, shared by all tests. A test is skipped if there is none, except under CI, and fails
 * if its page throws, breaks its content security policy or asks for anything but its own server.
 */
final class Chromium implements BeforeEachCallback, AfterEachCallback {
    private static final int PATIENCE_MILLIS = 20_000;

    private Session session;

    Page open(Inspector inspector) {
        session.address = inspector.address().toString();
        session.page.navigate(session.address);
        return session.page;
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        Optional<Path> executable = executable();
        if ("true".equals(System.getenv("CI"))) {
            assertThat(executable).as("Chromium, which .ci/run installs").isPresent();
        }
        assumeTrue(executable.isPresent(), "Skipped: no chromium on the PATH, and no CHROMIUM variable that names one");
        session = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Session.class, key -> new Session(executable.get()), Session.class);
        session.faults.clear();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (session != null) {
            session.page.navigate("about:blank");
            assertThat(session.faults).isEmpty();
        }
    }

    private static Optional<Path> executable() {
        Stream<Path> onPath = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(folder, name)));
        return Stream.concat(Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of), onPath)
                .filter(Files::isExecutable)
                .findFirst();
    }

    private static final class Session implements AutoCloseable {
        final Playwright playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        final List<String> faults = new ArrayList<>();
        final Page page;
        String address = "";

        Session(Path executable) {
            PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
            page = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(executable)
                            .setArgs(List.of(
                                    "--disable-gpu",
                                    "--disable-quic",
                                    "--disable-background-networking",
                                    "--disable-component-update",
                                    "--disable-sync",
                                    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost")))
                    .newPage(new Browser.NewPageOptions().setViewportSize(1300, 700));
            page.setDefaultTimeout(PATIENCE_MILLIS);
            page.onPageError(faults::add);
            page.onConsoleMessage(message -> {
                if (message.type().equals("error") && !message.text().startsWith("Failed to load resource")) {
                    faults.add(message.text());
                }
            });
            page.onRequest(request -> {
                if (!request.url().startsWith(address)) {
                    faults.add("asked for " + request.url());
                }
            });
        }

        @Override
        public void close() {
            playwright.close();
        }
    }
}
