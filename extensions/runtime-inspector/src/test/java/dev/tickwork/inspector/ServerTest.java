package dev.tickwork.inspector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwork.inspector.Client.Answer;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServerTest extends LoopFixture {
    @ParameterizedTest
    @ValueSource(strings = {"localhost", "LOCALHOST:8080", "127.0.0.1:1", "[::1]:21000"})
    void everyNameOfLoopbackIsServedOnAnyPort(String host) {
        Answer page = client.send("GET", "/inspector/", "Host: " + host, "Origin: http://" + host);
        assertThat(page.status()).isEqualTo(200);
        assertThat(page.head()).contains("default-src 'none'", "frame-ancestors 'none'", "nosniff");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "Host: other.example",
                "Host: localhost.other.example",
                "Host: localhost:80@other.example",
                "Host: localhost\r\nHost: other.example"
            })
    void anyOtherHostIsRefused(String header) {
        Answer answer = client.send("GET", "/inspector/", header);
        assertThat(answer.status()).isEqualTo(403);
        assertThat(answer.body()).contains("Host");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Origin: http://other.example",
                "Origin: null",
                "Origin: http://localhost:1",
                "Sec-Fetch-Site: same-site"
            })
    void anotherSiteCanNeitherAskNorPause(String header) {
        run();
        assertThat(client.send("GET", "/inspector/api/status", client.host(), header)
                        .status())
                .isEqualTo(403);
        assertThat(client.send("POST", "/inspector/api/pause", client.host(), header)
                        .status())
                .isEqualTo(403);
        assertThat(inLoop(loop::isPaused)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "GET, /, 302, ''",
        "GET, /inspector, 302, ''",
        "HEAD, /inspector/, 200, ''",
        "PUT, /inspector/, 405, GET or HEAD",
        "GET, /inspector/api/pause, 405, POST",
        "GET, /inspector/api/nothing, 404, nothing here",
        "GET, /inspector/../Inspector.class, 404, nothing here",
        "GET, /inspector/%2e%2e/page/loop.js, 404, nothing here",
        "GET, /inspector/api/rows?from=0&count=501, 400, count must be a number from",
        "GET, /inspector/api/map?x=NaN, 400, x must be a number from"
    })
    void requestIsAnsweredWithoutTheLoopWhereItCanBe(String method, String path, int status, String words) {
        Answer answer = client.send(method, path, client.host());
        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.body()).contains(words);
    }

    @Test
    void overlongQueryIsRefused() {
        assertThat(client.get("rows?search=" + "x".repeat(40_000)).status()).isEqualTo(414);
    }

    @Test
    void commandThatALoopAtRestNeverTookIsDropped() {
        Answer answer = client.command("pause");
        assertThat(answer.status()).isEqualTo(503);
        assertThat(answer.body()).startsWith("The loop is not stepping");
        run();
        assertThat(client.ask("status").get("paused").getAsBoolean()).isFalse();
    }

    @Test
    void takenOrImpossiblePortIsRefusedByNumber() {
        assertThatThrownBy(() -> Inspector.attach(loop, client.port))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll("port " + client.port, "another port");
        assertThatThrownBy(() -> Inspector.attach(loop, -1)).hasMessage("port must be from 0 to 65535, but was -1");
    }

    @Test
    void closingTheLoopEndsItsInspectors() {
        loop.close();
        assertThatThrownBy(() -> client.get("status")).isInstanceOf(UncheckedIOException.class);
        assertThatThrownBy(() -> Inspector.attach(loop, 0)).hasMessageContaining("the loop is closed");
    }

    @Test
    void noThreadOfItsKeepsTheJvmAlive() {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        Inspector.attach(loop, 0);
        Set<Thread> started = new HashSet<>(Thread.getAllStackTraces().keySet());
        started.removeAll(before);
        assertThat(started).isNotEmpty().allMatch(Thread::isDaemon);
    }
}
