package dev.tickwork.net;

import dev.tickwork.net.server.ServerConfig;
import dev.tickwork.net.server.SigningKey;
import dev.tickwork.net.testing.Certificates;
import dev.tickwork.world.protocol.Connection;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;

/** The same contract, through TLS and with tokens. */
class SecureContractTest extends SocketContractTest {
    private final SigningKey key = SigningKey.generate();
    private Certificates certificates;

    @TempDir
    Path folder;

    @Override
    ServerConfig.Builder secure(ServerConfig.Builder config) throws Exception {
        certificates = Certificates.issue(folder, "localhost");
        return config.key(key).tls(certificates.chain(), certificates.privateKey());
    }

    @Override
    Connection connectTo(RemoteWorld world, String type, String id) {
        return world.withTls(certificates.authority())
                .connectWithToken(key.token(type, id, Set.of(), Duration.ofMinutes(5)));
    }
}
