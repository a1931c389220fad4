package dev.reprise.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The packaged program, in a process of its own. Its output goes to files in the folder. */
public final class Launched implements AutoCloseable {
    public static final Path LAUNCHER = Path.of("bin/reprise").toAbsolutePath();
    public static final Path JAR = Path.of("target/reprise.jar").toAbsolutePath();
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    public final Process process;
    private final Path out;
    private final Path err;

    public Launched(Path folder, Map<String, String> environment, Object... command) throws IOException {
        out = Files.createTempFile(folder, "out", ".log");
        err = Files.createTempFile(folder, "err", ".log");
        ProcessBuilder builder =
                new ProcessBuilder(Stream.of(command).map(String::valueOf).toList());
        builder.environment().put("HOME", folder.toString());
        builder.environment().putAll(environment);
        process = builder.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
    }

    public Cli finish() throws IOException, InterruptedException {
        return new Cli(process.waitFor(), Files.readString(out), Files.readString(err));
    }

    /** Waits for the server to print its address. */
    public String url() throws IOException, InterruptedException {
        while (!Files.readString(out).contains("\n")) {
            assertThat(process.waitFor(50, TimeUnit.MILLISECONDS))
                    .as(Files.readString(err))
                    .isFalse();
        }
        return Files.readString(out).strip().replaceFirst(".* ", "");
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
