package dev.reprise.cli.commands;

import dev.reprise.accounts.Wiring;
import dev.reprise.cli.RepriseCommand;
import dev.reprise.cli.Subcommand;
import dev.reprise.settings.StudyClock;
import dev.reprise.storage.backup.Restore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "restore",
        description = "Go back to a backup. The present data is kept aside.",
        footer = {"%nWithout FILE it lists the backups."})
public final class RestoreCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "A backup or an archive. A bare name is also looked for in the backups folder.")
    @Nullable
    String file;

    @Override
    protected void run(RepriseCommand shared) {
        Wiring wiring = shared.startup().configure();
        if (file == null) {
            StudyClock clock = new StudyClock(wiring.settings(), wiring.clock());
            wiring.backups()
                    .list()
                    .forEach(backup -> shared.warn("%-44s  %s  %s"
                            .formatted(
                                    backup.name(),
                                    clock.describe(backup.made()),
                                    backup.describeOccasion(
                                            wiring.backups().subjects().get(backup.name())))));
            throw shared.wrongUsage("Name the backup or the archive to restore.");
        }
        Path given = shared.path(file);
        Path inFolder = wiring.directory().backups().resolve(given);
        Optional<Path> aside = new Restore(wiring.directory(), wiring.backups())
                .from(Files.notExists(given) && Files.exists(inFolder) ? inFolder : given);
        shared.print(
                Map.of("restored", file, "keptIn", aside.map(Path::toString).orElse("")),
                "Restored " + file + "."
                        + aside.map(folder -> " What it replaced is kept in " + folder)
                                .orElse(""));
    }
}
