package dev.tickwork.inspector;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;

/** Asks an inspector what its page would, over a plain socket so that any header can be set. */
final class Client {
    final int port;

    record Answer(int status, String head, String body) {}

    Client(Inspector inspector) {
        port = inspector.address().getPort();
    }

    Answer send(String method, String path, String... headers) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(20_000);
            String request = method + " " + path + " HTTP/1.1\r\nConnection: close\r\n" + String.join("\r\n", headers);
            socket.getOutputStream().write((request.strip() + "\r\n\r\n").getBytes(UTF_8));
            String[] parts = new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
            return new Answer(Integer.parseInt(parts[0].substring(9, 12)), parts[0], parts[1]);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    String host() {
        return "Host: localhost:" + port;
    }

    Answer get(String question) {
        return send("GET", "/inspector/api/" + question, host());
    }

    Answer command(String name) {
        return send("POST", "/inspector/api/" + name, host(), "Origin: http://localhost:" + port);
    }

    /** Like the page, it asks again if a busy machine has held the loop up. */
    JsonObject ask(String question) {
        Answer answer = get(question);
        for (int tries = 1; answer.status == 503 && tries < 10; tries++) {
            answer = get(question);
        }
        assertThat(answer.status).as(answer.body).isEqualTo(200);
        return JsonParser.parseString(answer.body).getAsJsonObject();
    }

    /** The map of a square of 1000 pixels around the origin. */
    JsonObject map(double unitsPerPixel, String more) {
        return ask("map?x=0&z=0&width=1000&height=1000&scale=" + unitsPerPixel + more);
    }

    JsonObject search(String words) {
        return ask("rows?from=0&count=100&search=" + URLEncoder.encode(words, UTF_8));
    }

    String idOf(String words) {
        return each(search(words), "rows", "id").get(0);
    }

    /** The details as text: a line for each section, and an indented one for each value. */
    String details(String id, String unfolded) {
        StringBuilder text = new StringBuilder();
        for (JsonObject section : objects(ask("details?id=" + id + "&open=" + unfolded), "sections")) {
            text.append((string(section, "title") + " " + string(section, "badge")).strip() + "\n");
            for (JsonObject line : objects(section, "lines")) {
                text.append("  ".repeat(line.get("depth").getAsInt() + 1))
                        .append(string(line, "name") + ": " + string(line.getAsJsonObject("value"), "text") + "\n");
            }
        }
        return text.toString();
    }

    static List<JsonObject> objects(JsonObject parent, String array) {
        List<JsonObject> objects = new ArrayList<>();
        for (JsonElement element : parent.getAsJsonArray(array)) {
            objects.add(element.getAsJsonObject());
        }
        return objects;
    }

    static List<String> each(JsonObject parent, String array, String member) {
        return objects(parent, array).stream().map(item -> string(item, member)).toList();
    }

    static String string(JsonObject parent, String member) {
        return parent.get(member).getAsString();
    }
}
