package dev.tickwork.cli.world;

import static java.util.Objects.requireNonNull;

import dev.tickwork.net.server.ServerConfig;
import dev.tickwork.schema.Schema;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Check a world's YAML file as 'serve' would, and print the settings in force. It opens no port.")
final class CheckCommand implements Runnable {
    @Spec
    private @Nullable CommandSpec spec;

    @Option(names = "--config", required = true, paramLabel = "FILE", description = "The world's YAML file.")
    private @Nullable Path config;

    @Override
    public void run() {
        ServerConfig settings =
                ServerConfig.read(requireNonNull(config), Schema.standard()).build();
        settings.toString().lines().forEach(requireNonNull(spec).commandLine().getOut()::println);
    }
}
