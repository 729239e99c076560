package dev.tickwork.cli.world;

import static java.util.Objects.requireNonNull;

import dev.tickwork.net.server.ServerConfig;
import dev.tickwork.net.server.SigningKey;
import dev.tickwork.schema.Schema;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

@Command(name = "token", description = "Print a token that lets one worker in.", sortOptions = false)
final class TokenCommand implements Runnable {
    @Spec
    private @Nullable CommandSpec spec;

    @ArgGroup(multiplicity = "1")
    private @Nullable KeySource source;

    @Option(names = "--type", required = true, paramLabel = "TYPE", description = "The worker's type.")
    private @Nullable String type;

    @Option(names = "--id", required = true, paramLabel = "ID", description = "The worker's id, unique in the world.")
    private @Nullable String id;

    @Option(names = "--attribute", paramLabel = "NAME", description = "An attribute for ACLs; may be repeated.")
    private Set<String> attributes = new TreeSet<>();

    @Option(
            names = "--lifetime",
            paramLabel = "TIME",
            converter = Lifetime.class,
            description = "How long it can be used to connect, as in 90s, 15m, 12h or 30d. The default is 1h.")
    private Duration lifetime = Duration.ofHours(1);

    @Override
    public void run() {
        String workerType = requireNonNull(type);
        String token =
                requireNonNull(source).keyFor(workerType).token(workerType, requireNonNull(id), attributes, lifetime);
        requireNonNull(spec).commandLine().getOut().println(token);
    }

    static final class KeySource {
        @Option(names = "--config", paramLabel = "FILE", description = "Sign with the keyFile of this world.")
        private @Nullable Path config;

        @Option(names = "--key-file", paramLabel = "FILE", description = "Sign with the key in this file.")
        private @Nullable Path keyFile;

        SigningKey keyFor(String type) {
            if (config == null) {
                return SigningKey.read(requireNonNull(keyFile));
            }
            ServerConfig settings = ServerConfig.read(config, Schema.standard()).build();
            Set<String> types = settings.world().workerTypes().keySet();
            if (!types.contains(type)) {
                throw new IllegalArgumentException("Unknown worker type '" + type + "'; " + config + " has " + types);
            }
            return settings.key()
                    .orElseThrow(() -> new IllegalArgumentException(
                            config + " has no keyFile. Make a key with 'tickwork world key', and name it there."));
        }
    }

    static final class Lifetime implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            Matcher parts = Pattern.compile("(\\d{1,9})([smhd])").matcher(text);
            if (!parts.matches()) {
                throw new TypeConversionException("'" + text + "' is not a time such as 90s, 15m, 12h or 30d");
            }
            return Duration.parse((parts.group(2).equals("d") ? "P" : "PT") + text);
        }
    }
}
