package dev.tickwork.inspector.http;

import java.util.Map;
import java.util.function.Function;

/**
 * What one kind of page can ask for. None of it is public API: the page and its server always ship together.
 *
 * @param page the HTML file served at the page's address
 * @param questions by name, each answering a GET with something to write as JSON
 * @param commands by name, each run by a POST
 */
public record Routes(String page, Map<String, Function<Query, ?>> questions, Map<String, Runnable> commands) {}
