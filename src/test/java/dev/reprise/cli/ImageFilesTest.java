package dev.reprise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.support.Cli;
import dev.reprise.support.Launched;
import dev.reprise.support.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** The files that the Docker image is built from. bin/check-image builds the image itself. */
class ImageFilesTest {
    @TempDir
    Path folder;

    @Test
    void aCheckoutOnWindowsKeepsTheScriptsLineEnds() throws Exception {
        FileSystemUtils.copyRecursively(Path.of("bin"), folder.resolve("bin"));
        Files.copy(Path.of(".gitattributes"), folder.resolve(".gitattributes"));
        String checkOut = "git init --quiet && git add bin && rm -r bin && git -c core.autocrlf=true checkout -- bin";

        assertThat(new Launched(folder, Map.of(), "bash", "-c", checkOut)
                        .finish()
                        .status())
                .isZero();
        assertThat(folder.resolve("bin/reprise")).content().startsWith("#!").doesNotContain("\r");
        assertThat(folder.resolve("bin/reprise.cmd")).hasSameBinaryContentAs(Path.of("bin/reprise.cmd"));
    }

    @Test
    void theEntryPointPassesThroughThatOfTheBaseImage() throws Exception {
        Cli started = new Launched(
                        folder,
                        Map.of("BASE_ENTRYPOINT", Programs.find("echo")),
                        Path.of("bin/entrypoint").toAbsolutePath(),
                        "stats",
                        "--json")
                .finish();

        assertThat(started.out()).isEqualTo("reprise stats --json\n");
    }
}
