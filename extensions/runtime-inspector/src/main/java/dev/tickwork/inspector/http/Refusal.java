package dev.tickwork.inspector.http;

import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;

/** A request that will not be served, with the HTTP status and the words to tell its sender. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    public Refusal(int status, String reason) {
        super(reason, null, false, false);
        this.status = status;
    }

    public static Refusal closing() {
        return new Refusal(HTTP_UNAVAILABLE, "The program is closing");
    }

    int status() {
        return status;
    }
}
