package dev.tickwork.net.testing;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import org.slf4j.LoggerFactory;

/** All that is logged while it is open, down to debug level and with stack traces. */
public final class CapturedLog extends AppenderBase<ILoggingEvent> implements AutoCloseable {
    private final Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    private final StringBuilder text = new StringBuilder();

    public CapturedLog() {
        start();
        root.setLevel(Level.DEBUG);
        root.addAppender(this);
    }

    public synchronized String text() {
        return text.toString();
    }

    @Override
    protected synchronized void append(ILoggingEvent event) {
        text.append(event.getFormattedMessage())
                .append(ThrowableProxyUtil.asString(event.getThrowableProxy()))
                .append('\n');
    }

    @Override
    public void close() {
        root.detachAppender(this);
        root.setLevel(Level.INFO);
    }
}
