package dev.reprise.cli;

import dev.reprise.Words;
import dev.reprise.transfer.ImportReport;
import dev.reprise.transfer.Importer;
import java.util.ArrayList;
import java.util.List;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Add Anki packages, spreadsheets, text cards or an srf directory.")
final class ImportCommand extends Subcommand {
    static final int PROBLEMS_SHOWN = 20;

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files or folders. All go in, or none.")
    List<String> paths = new ArrayList<>();

    @Option(names = "--strict", description = "Refuse the import if there is any problem.")
    boolean strict;

    @Mixin
    final ImportFlags flags = new ImportFlags();

    @Override
    void run(RepriseCommand shared) {
        List<Importer.Input> inputs = paths.stream()
                .map(path -> new Importer.Input(shared.path(path), path))
                .toList();
        ImportReport report;
        try (ConfigurableApplicationContext beans = shared.wiring().open();
                ProgressLine progress = new ProgressLine(shared.err)) {
            report = beans.getBean(Importer.class).importFiles(inputs, flags.options(), strict, progress::show);
        }
        if (!shared.json) {
            printProblems(report, shared);
        }
        shared.print(report, describe(report));
    }

    static void printProblems(ImportReport report, RepriseCommand shared) {
        report.notes().stream().limit(10 * PROBLEMS_SHOWN).forEach(shared::warn);
        List<ImportReport.Problem> problems = report.problems();
        problems.stream().limit(PROBLEMS_SHOWN).forEach(problem -> shared.warn(problem.describe()));
        if (problems.size() > PROBLEMS_SHOWN) {
            shared.warn(
                    "And " + Words.count(problems.size() - PROBLEMS_SHOWN, "more problem") + "; --json lists them.");
        }
    }

    static String describe(ImportReport report) {
        ImportReport.Added added = report.added();
        String text = "Added %s, %s, %s and %s."
                .formatted(
                        Words.count(added.fieldsets(), "fieldset"),
                        Words.count(added.cards(), "card"),
                        Words.count(added.reviews(), "review"),
                        Words.count(added.media(), "media file"));
        return report.updated().fieldsets() + report.unchanged().fieldsets() == 0
                ? text
                : text
                        + " Updated %s and left %s unchanged."
                                .formatted(
                                        Words.count(report.updated().fieldsets(), "fieldset"),
                                        Words.number(report.unchanged().fieldsets()));
    }
}
