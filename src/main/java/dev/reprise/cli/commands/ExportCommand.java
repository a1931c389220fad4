package dev.reprise.cli.commands;

import dev.reprise.cli.RepriseCommand;
import dev.reprise.cli.Subcommand;
import dev.reprise.collection.cards.CardFilter;
import dev.reprise.collection.search.Search;
import dev.reprise.errors.Refusal;
import dev.reprise.text.Words;
import dev.reprise.transfer.exporting.ExportFormat;
import dev.reprise.transfer.exporting.Exporter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        modelTransformer = QueryArguments.class,
        description = "Write cards to an Anki package, a spreadsheet or a folder of Markdown.",
        footer = {
            "%nExamples:",
            "  reprise export all.apkg      (adds to a profile of Anki)",
            "  reprise export all.colpkg    (replaces its whole collection)",
            "  reprise export french.csv deck:French tag:verb"
        })
public final class ExportCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "Its extension chooses the format.")
    String file = "";

    @Parameters(
            index = "1..*",
            paramLabel = "QUERY",
            arity = "0..*",
            description = "Only the cards that match, as in deck:French.")
    List<String> query = new ArrayList<>();

    @Option(names = "--no-progress", description = "Leave out due dates, history, flags and suspension.")
    boolean noProgress;

    @Option(names = "--revlog", description = "Write the review history as CSV.")
    boolean revlog;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "apkg, colpkg, csv, or markdown for a folder of text cards.")
    @Nullable
    String formatName;

    @Override
    protected void run(RepriseCommand shared) {
        ExportFormat format = revlog
                ? ExportFormat.REVLOG
                : formatName == null ? ExportFormat.of(file) : ExportFormat.named(formatName);
        if (revlog && file.toLowerCase(Locale.ROOT).endsWith("pkg")) {
            throw new Refusal("--revlog writes CSV. Give a file that ends in .csv.");
        }
        Path path = shared.path(file).toAbsolutePath();
        try (ConfigurableApplicationContext beans = shared.wiring().open()) {
            CardFilter filter = beans.getBean(Search.class).filter(String.join(" ", query));
            Exporter.Request request = new Exporter.Request(format, filter, !noProgress);
            List<String> remarks = beans.getBean(Exporter.class).check(request);
            long cards = beans.getBean(Exporter.class).export(request, path);
            remarks.forEach(shared::warn);
            shared.print(
                    Map.of("file", path.toString(), "cards", cards, "remarks", remarks),
                    "Wrote " + (revlog ? "the history of " : "") + Words.count(cards, "card") + " to " + file + ".");
        }
    }
}
