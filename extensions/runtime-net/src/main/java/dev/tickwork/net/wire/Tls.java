package dev.tickwork.net.wire;

import io.netty.handler.ssl.NotSslRecordException;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.handler.ssl.SslProvider;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Objects;
import javax.net.ssl.SSLException;

/** TLS as both ends use it: version 1.3, by the JDK. */
public final class Tls {
    private Tls() {}

    public static SslContext forWorld(PrivateKey key, List<X509Certificate> chain) {
        return build(SslContextBuilder.forServer(key, chain));
    }

    /** Verifies the world's name, and its chain up to these roots; with none, up to the JDK's. */
    public static SslContext forWorker(List<X509Certificate> trusted) {
        SslContextBuilder builder = SslContextBuilder.forClient().endpointIdentificationAlgorithm("HTTPS");
        return build(trusted.isEmpty() ? builder : builder.trustManager(trusted));
    }

    static Goodbye explain(SSLException failure) {
        // Netty's message for this one is a dump of the bytes, which could hold a token.
        return new Goodbye(
                Cause.TLS,
                failure instanceof NotSslRecordException
                        ? "the other side does not use TLS"
                        : "TLS failed: " + innermostMessage(failure));
    }

    public static String innermostMessage(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause != null
                ? innermostMessage(cause)
                : Objects.requireNonNullElse(
                        failure.getMessage(), failure.getClass().getSimpleName());
    }

    private static SslContext build(SslContextBuilder builder) {
        try {
            return builder.sslProvider(SslProvider.JDK).protocols("TLSv1.3").build();
        } catch (SSLException unusable) {
            throw new IllegalArgumentException("Cannot set up TLS: " + innermostMessage(unusable), unusable);
        }
    }
}
