package dev.reprise.cli;

import static picocli.CommandLine.ScopeType.INHERIT;

import dev.reprise.Json;
import dev.reprise.settings.Keys;
import dev.reprise.settings.Machine;
import dev.reprise.settings.Overrides;
import dev.reprise.settings.SchedulerSettings;
import dev.reprise.settings.Setting;
import dev.reprise.settings.Settings;
import dev.reprise.storage.DataDirectory;
import dev.reprise.transfer.Importer;
import dev.reprise.transfer.LinkedFolder;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that every command shares. They may stand before or after it. */
@Command(
        name = "reprise",
        description = "A flashcard server that keeps to your daily minutes.",
        synopsisSubcommandLabel = "[COMMAND]",
        abbreviateSynopsis = true,
        sortOptions = false,
        usageHelpWidth = 100,
        subcommands = {
            RunCommand.class,
            ReviewCommand.class,
            ImportCommand.class,
            CheckCommand.class,
            ExportCommand.class,
            StatsCommand.class,
            CardsCommand.class,
            SimulateCommand.class,
            OptimizeCommand.class,
            EvaluateCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            FixCommand.class,
            PasswordCommand.class,
            TokenCommand.class,
            WarmUpCommand.class
        })
final class RepriseCommand implements Runnable {
    final Machine machine;
    final InputStream in;
    final PrintWriter out;
    final PrintWriter err;

    @Mixin
    final Places places = new Places();

    @Mixin
    final ServerFlags server = new ServerFlags();

    @Option(names = "--json", scope = INHERIT, description = "Print JSON in place of text.")
    boolean json;

    @Option(
            names = {"-v", "--verbose"},
            scope = INHERIT,
            description = "Print the paths and the settings in force.")
    boolean verbose;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = INHERIT,
            description = "Show this help.")
    boolean help;

    private final List<Consumer<Overrides>> settingFlags = new ArrayList<>();

    RepriseCommand(Machine machine, InputStream in, PrintWriter out, PrintWriter err) {
        this.machine = machine;
        this.in = in;
        this.out = out;
        this.err = err;
    }

    @Option(names = "--decks", paramLabel = "DIR", scope = INHERIT, description = "Link a folder of text cards.")
    void setDecks(String folder) {
        set(Keys.DECKS, folder, "--decks");
    }

    @Option(
            names = "--base-path",
            paramLabel = "PATH",
            scope = INHERIT,
            description = "Serve under a path such as /cards.")
    void setBasePath(String path) {
        set(Keys.BASE_PATH, path, "--base-path");
    }

    @Option(
            names = {"-s", "--scheduler"},
            paramLabel = "MODEL",
            scope = INHERIT,
            description = "The interval model, or a plug-in's .jar (default: fsrs).")
    void setScheduler(String name) {
        set(Keys.SCHEDULER, name, "--scheduler");
    }

    @Override
    public void run() {
        RunCommand.serve(this);
    }

    void set(Setting<?> setting, String text, String flag) {
        settingFlags.add(overrides -> overrides.add(setting.key(), text, flag));
    }

    /** Prints a result as JSON or as text, whichever was asked for. */
    void print(Object result, String text) {
        out.println(json ? Json.write(result) : text);
    }

    void printNow(String line) {
        out.println(line);
        out.flush();
    }

    void warn(String message) {
        err.println(Terminal.printable(message));
    }

    CommandLine.ParameterException wrongUsage(String message) {
        return new CommandLine.ParameterException(new CommandLine(new RepriseCommand(machine, in, out, err)), message);
    }

    Path path(String written) {
        return machine.path(written);
    }

    /** Does not open the database. */
    Wiring bareWiring() {
        DataDirectory data = places.open(machine);
        Overrides overrides = Overrides.standard(machine, data.root(), places.configFile(machine));
        settingFlags.forEach(flag -> flag.accept(overrides));
        overrides.warnings().forEach(warning -> warn("Warning: " + warning));
        Settings settings = new Settings(data.root(), overrides);
        if (verbose) {
            warn("directory = " + data.root() + ", database = " + data.database() + ", media = " + data.media());
            Keys.all()
                    .forEach(each -> warn(each.key() + " = " + settings.text(each)
                            + settings.lockedBy(each)
                                    .map(origin -> " (" + origin + ")")
                                    .orElse("")));
        }
        // So that a plug-in that will not load is one line at once.
        SchedulerSettings.scheduler(settings, new Random());
        return new Wiring(data, machine, settings, Clock.systemUTC(), new Random());
    }

    /** First moves in from srf, if the directory is srf's and the collection is new, and reads a linked folder. */
    Wiring wiring() {
        Wiring wiring = bareWiring();
        places.srfDatabase(machine).ifPresent(file -> {
            try (ConfigurableApplicationContext beans = wiring.open()) {
                beans.getBean(Importer.class).adopt(file).ifPresent(report -> {
                    ImportCommand.printProblems(report, this);
                    warn("Moved in from " + file + ", which was left as it is. " + ImportCommand.describe(report));
                });
            }
        });
        if (!wiring.settings().get(Keys.DECKS).isEmpty()) {
            try (ConfigurableApplicationContext beans = wiring.open()) {
                beans.getBean(LinkedFolder.class).sync();
                beans.getBean(LinkedFolder.class).problems().stream()
                        .limit(ImportCommand.PROBLEMS_SHOWN)
                        .forEach(this::warn);
            }
        }
        return wiring;
    }
}
