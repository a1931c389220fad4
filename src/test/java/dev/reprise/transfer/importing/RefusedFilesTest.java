package dev.reprise.transfer.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reprise.support.Cli;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.TextFiles;
import dev.reprise.support.WithLearner;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusedFilesTest extends WithLearner {
    @Test
    void aLineOrAFileOverTheLimitIsRefusedByLine() {
        TextFiles files = new TextFiles(folder);
        assertThatThrownBy(() -> learner.imports(files.write("long.csv", "a,b\nc," + "x".repeat(21 << 20))))
                .hasMessageContaining("long.csv:2: This line is over the limit of 20 MiB");
        assertThatThrownBy(() -> learner.imports(files.write("many.csv", "a,b\n".repeat(500_001))))
                .hasMessageContaining("many.csv:500001: The file is over the limit of 500,000 lines");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Q: a;A: b;;C: | [x]", "x #flashcards;a::b;; | ==x=="})
    void aTextWithTooManyGapsIsAProblem(String start, String gap) {
        ImportReport report = learner.imports(
                new TextFiles(folder).write("a.md", start.replace(';', '\n') + (" " + gap).repeat(20_000)));

        assertThat(report.added().cards()).isEqualTo(1);
        assertThat(report.problems())
                .extracting(ImportReport.Problem::describe)
                .containsExactly("a.md:4: This text has 20,000 gaps, and the limit is 500. Split it.");
    }

    @Test
    void aBackupOfRepriseIsSentToRestore() {
        learner.imports(PackageBuilder.basic(1));
        for (String name : List.of("all.zip", "copy.db")) {
            Cli.run(learner.directory, "backup", folder.resolve(name), "--json").json();
            assertThatThrownBy(() -> learner.imports(folder.resolve(name)))
                    .hasMessageContaining("is a backup of Reprise")
                    .hasMessageContaining("reprise restore " + name);
        }
    }

    @Test
    void aFileTooShortToTellItsEncodingShowsTheChoices() throws IOException {
        Path file = Files.write(
                folder.resolve("w.tsv"),
                "tea\tcaj\nriver\třeka\ncity\tměsto\n".getBytes(Charset.forName("windows-1250")));

        assertThat(learner.imports(file).problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.describe())
                        .contains("w.tsv:2: ", "\"řeka\" (windows-1250)", "\"øeka\" (windows-1252)", "--encoding"));
    }
}
