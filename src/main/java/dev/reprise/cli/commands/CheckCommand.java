package dev.reprise.cli.commands;

import dev.reprise.cli.RepriseCommand;
import dev.reprise.cli.Subcommand;
import dev.reprise.cli.TemporarySpace;
import dev.reprise.cli.Terminal;
import dev.reprise.errors.Refusal;
import dev.reprise.files.TemporaryFolder;
import dev.reprise.scheduling.StudyDays;
import dev.reprise.text.Words;
import dev.reprise.transfer.importing.ImportPreview;
import dev.reprise.transfer.importing.ImportReport;
import dev.reprise.transfer.importing.Importer;
import dev.reprise.transfer.importing.SourceOpener;
import dev.reprise.transfer.stream.KnownContent;
import java.io.IOException;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Report the problems in files of cards, and exit with 1 if there are any. Changes nothing.")
public final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files or folders.")
    List<String> paths = new ArrayList<>();

    @Mixin
    final ImportFlags flags = new ImportFlags();

    @Override
    protected void run(RepriseCommand shared) {
        TemporarySpace.choose(shared.paths.root(shared.machine));
        SourceOpener opener = new SourceOpener(
                shared.machine,
                new StudyDays(ZoneId.systemDefault(), LocalTime.MIDNIGHT),
                KnownContent.nothing(shared.machine.home()),
                flags.options());
        List<ImportReport.Problem> problems = new ArrayList<>();
        long cards = 0;
        for (String path : paths) {
            try (TemporaryFolder work = new TemporaryFolder()) {
                ImportPreview found = ImportPreview.of(
                        opener,
                        new Importer.Input(shared.path(path), path),
                        work.path().resolve("work"));
                found.notes().forEach(shared::warn);
                problems.addAll(found.problems());
                cards += found.cards();
            } catch (IOException e) {
                throw Refusal.of("Cannot check " + path, e);
            }
        }
        shared.print(
                Map.of("cards", cards, "problems", problems),
                Stream.concat(
                                problems.stream()
                                        .map(ImportReport.Problem::describe)
                                        .map(Terminal::printable),
                                Stream.of(Words.count(cards, "card") + ", " + Words.count(problems.size(), "problem")
                                        + "."))
                        .collect(Collectors.joining(System.lineSeparator())));
        if (!problems.isEmpty()) {
            throw new Refusal("The check found problems.");
        }
    }
}
