package dev.tickwork.net.wire;

/** Ends the one connection whose input is being handled. Anyone can cause these, so they carry no stack trace. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Goodbye goodbye;

    public Fault(Cause cause, String reason) {
        this(new Goodbye(cause, reason));
    }

    public Fault(Goodbye goodbye) {
        super(goodbye.reason(), null, false, false);
        this.goodbye = goodbye;
    }

    public Goodbye goodbye() {
        return goodbye;
    }
}
