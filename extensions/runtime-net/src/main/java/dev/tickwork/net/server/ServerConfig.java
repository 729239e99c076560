package dev.tickwork.net.server;

import static java.util.Objects.requireNonNull;

import dev.tickwork.net.files.Pem;
import dev.tickwork.net.wire.Goodbye;
import dev.tickwork.net.wire.Tls;
import dev.tickwork.schema.Schema;
import dev.tickwork.world.store.WorldConfig;
import io.netty.handler.ssl.SslContext;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A world's rules, and how it is served. It is immutable, and one that would leave a world open to a network cannot be
 * built. Wrong settings throw {@link IllegalArgumentException}.
 */
public final class ServerConfig {
    final WorldConfig world;
    final InetSocketAddress address;
    final int tickRate;
    final Duration snapshotInterval;
    final Duration handshakeTimeout;
    final Duration silenceTimeout;
    final @Nullable SigningKey key;
    final @Nullable SslContext tls;
    private final Map<Limit, Integer> limits;
    private final Map<String, Map<Limit, Integer>> limitsByType = new HashMap<>();

    private ServerConfig(Builder builder) {
        world = builder.world;
        address = new InetSocketAddress(builder.address, builder.port);
        tickRate = builder.tickRate;
        snapshotInterval = builder.snapshotInterval;
        handshakeTimeout = builder.handshakeTimeout;
        silenceTimeout = builder.silenceTimeout;
        key = builder.key;
        tls = builder.tls;
        limits = Map.copyOf(builder.limits);
        builder.limitsByType.forEach((type, own) -> limitsByType.put(type, Map.copyOf(own)));
    }

    public static Builder builder(WorldConfig world) {
        return new Builder(requireNonNull(world, "world"));
    }

    /** Reads a YAML file, to be built as it is or changed first. Errors name the file, the line and the cause. */
    public static Builder read(Path file, Schema schema) {
        return ConfigFile.read(file, schema);
    }

    public WorldConfig world() {
        return world;
    }

    /** The key that tokens must be signed with. Without one, each worker says for itself who it is. */
    public Optional<SigningKey> key() {
        return Optional.ofNullable(key);
    }

    /** Every setting in force, defaults included, one a line and for people to read. It holds no secret. */
    @Override
    public String toString() {
        return ConfigSummary.of(this);
    }

    int limit(Limit limit) {
        return limits.getOrDefault(limit, limit.byDefault);
    }

    int limit(String workerType, Limit limit) {
        return limitsByType.getOrDefault(workerType, Map.of()).getOrDefault(limit, limit(limit));
    }

    /** The settings of a server. */
    public static final class Builder {
        private static final Duration SHORTEST = Duration.ofMillis(10);
        private static final Duration LONGEST = Duration.ofDays(7);

        private final WorldConfig world;
        private final Map<Limit, Integer> limits = new EnumMap<>(Limit.class);
        private final Map<String, Map<Limit, Integer>> limitsByType = new HashMap<>();
        private InetAddress address = InetAddress.getLoopbackAddress();
        private int port = 7777;
        private int tickRate = 30;
        private Duration snapshotInterval = Duration.ofMinutes(1);
        private Duration handshakeTimeout = Duration.ofSeconds(5);
        private Duration silenceTimeout = Duration.ofSeconds(10);
        private @Nullable SigningKey key;
        private @Nullable SslContext tls;
        private boolean tlsIsOff;

        private Builder(WorldConfig world) {
            this.world = world;
        }

        /**
         * Where to listen: an IP address, or {@code localhost}, the default. Any but loopback needs a {@link #key},
         * and either {@link #tls} or {@link #withoutTls}.
         */
        public Builder address(String address) {
            InetAddress parsed = address.equals("localhost")
                    ? InetAddress.getLoopbackAddress()
                    : NetUtil.createInetAddressFromIpAddressString(address);
            if (parsed == null) {
                throw new IllegalArgumentException(
                        "address must be an IP address or localhost, but was '" + Goodbye.printable(address) + "'");
            }
            this.address = parsed;
            return this;
        }

        /** 7777 by default; 0 takes any that is free. */
        public Builder port(int port) {
            this.port = between("port", port, 0, 0xFFFF);
            return this;
        }

        /** Ticks a second; 30 by default. */
        public Builder tickRate(int ticksPerSecond) {
            tickRate = between("tickRate", ticksPerSecond, 1, 1000);
            return this;
        }

        /** How often a server with a save file writes it; every minute by default. */
        public Builder snapshotInterval(Duration interval) {
            snapshotInterval = checked("snapshotInterval", interval);
            return this;
        }

        /** How long a new socket has to be admitted, TLS included; 5 s by default. */
        public Builder handshakeTimeout(Duration timeout) {
            handshakeTimeout = checked("handshakeTimeout", timeout);
            return this;
        }

        /** How long either side may be silent, or behind in reading, before the other gives it up; 10 s by default. */
        public Builder silenceTimeout(Duration timeout) {
            silenceTimeout = checked("silenceTimeout", timeout);
            return this;
        }

        /** Admits only workers with a token that this key signed. */
        public Builder key(SigningKey key) {
            this.key = requireNonNull(key, "key");
            return this;
        }

        /**
         * Speaks only TLS. Both files are read at once.
         *
         * @param certificateChain PEM, the world's own certificate first
         * @param privateKey PEM, in PKCS #8 and not encrypted
         */
        public Builder tls(Path certificateChain, Path privateKey) {
            List<X509Certificate> chain = Pem.certificates(certificateChain);
            X509Certificate own = chain.get(0);
            try {
                own.checkValidity();
            } catch (CertificateException outOfDate) {
                throw new IllegalArgumentException(
                        "The certificate in " + certificateChain + " is valid only from "
                                + own.getNotBefore().toInstant() + " to "
                                + own.getNotAfter().toInstant(),
                        outOfDate);
            }
            tls = Tls.forWorld(Pem.privateKey(privateKey, own), chain);
            return this;
        }

        /** Allows serving beyond loopback in the clear, as behind a proxy that does TLS itself. */
        public Builder withoutTls() {
            tls = null;
            tlsIsOff = true;
            return this;
        }

        public Builder limit(Limit limit, int value) {
            limits.put(limit, between(limit.key, value, limit.lowest, Limit.HIGHEST));
            return this;
        }

        /** Sets a limit for one type of worker, above or below that for the others. */
        public Builder limit(String workerType, Limit limit, int value) {
            if (!world.workerTypes().containsKey(workerType)) {
                throw new IllegalArgumentException("Unknown worker type '" + Goodbye.printable(workerType)
                        + "'; this world has " + world.workerTypes().keySet());
            }
            if (limit == Limit.TOTAL_BACKLOG_BYTES) {
                throw new IllegalArgumentException(limit.key + " is for all workers, and cannot be set for one type");
            }
            limitsByType
                    .computeIfAbsent(workerType, type -> new EnumMap<>(Limit.class))
                    .put(limit, between(limit.key, value, limit.lowest, Limit.HIGHEST));
            return this;
        }

        public ServerConfig build() {
            String refusal = "Refusing to listen on " + NetUtil.toAddressString(address) + ", which is not loopback, ";
            if (!address.isLoopbackAddress() && key == null) {
                throw new IllegalArgumentException(refusal + "without a key: anyone could join as any worker."
                        + " Make one with 'tickwork world key', and name it in keyFile (in code: key)");
            }
            if (!address.isLoopbackAddress() && tls == null && !tlsIsOff) {
                throw new IllegalArgumentException(refusal + "without TLS: tokens would travel in the clear."
                        + " Give tls a certificate and a privateKey, or set 'tls: off' (in code: withoutTls)");
            }
            return new ServerConfig(this);
        }

        private static int between(String name, int value, int lowest, int highest) {
            if (value < lowest || value > highest) {
                throw new IllegalArgumentException(
                        name + " must be from " + lowest + " to " + highest + ", but was " + value);
            }
            return value;
        }

        private static Duration checked(String name, Duration duration) {
            if (duration.compareTo(SHORTEST) < 0 || duration.compareTo(LONGEST) > 0) {
                throw new IllegalArgumentException(
                        name + " must be from 10 ms to 7 days, but was " + ConfigSummary.of(duration));
            }
            return duration;
        }
    }
}
