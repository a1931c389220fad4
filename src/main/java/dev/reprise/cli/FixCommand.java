package dev.reprise.cli;

import dev.reprise.study.Repair;
import java.util.stream.Collectors;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;

@Command(
        name = "fix",
        description = "Check the database, add missing cards and rebuild what is derived. Deletes nothing.")
final class FixCommand extends Subcommand {
    @Override
    void run(RepriseCommand shared) {
        try (ConfigurableApplicationContext beans = shared.wiring().open()) {
            Repair.Report report = beans.getBean(Repair.class).run();
            shared.print(
                    report,
                    report.describe().stream()
                            .map(Terminal::printable)
                            .collect(Collectors.joining(System.lineSeparator())));
        }
    }
}
