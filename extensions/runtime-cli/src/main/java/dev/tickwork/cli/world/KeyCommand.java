package dev.tickwork.cli.world;

import static java.util.Objects.requireNonNull;

import dev.tickwork.net.server.SigningKey;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

@Command(name = "key", description = "Write a new signing key to a file that only you can read.")
final class KeyCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "It must not exist yet. Name it in the world's keyFile.")
    private @Nullable Path file;

    @Override
    public Integer call() throws IOException {
        SigningKey.generate().write(requireNonNull(file));
        return ExitCode.OK;
    }
}
