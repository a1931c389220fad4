package dev.reprise.cli;

import static picocli.CommandLine.ScopeType.INHERIT;

import dev.reprise.Json;
import dev.reprise.Refusal;
import dev.reprise.settings.Settings;
import dev.reprise.storage.DataDirectory;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The options that every command shares. They may stand before or after it. */
@Command(
        name = "reprise",
        description = "A flashcard server that keeps to your daily minutes.",
        synopsisSubcommandLabel = "[COMMAND]",
        sortOptions = false,
        subcommands = {
            RunCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            StatsCommand.class,
            CardsCommand.class,
            SimulateCommand.class
        })
final class RepriseCommand implements Runnable {
    private static final int LAST_PORT = 65_535;

    final PrintWriter out;
    final PrintWriter err;
    private final Map<String, String> environment;
    private final Map<String, String> settingFlags = new HashMap<>();

    @Option(
            names = {"-d", "--directory"},
            paramLabel = "DIR",
            scope = INHERIT,
            description = "The data directory (default: ~/.local/share/reprise).")
    String directory = "~/.local/share/reprise";

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            scope = INHERIT,
            description = "The address to listen on (default: 127.0.0.1).")
    String host = "127.0.0.1";

    int port = 8000;

    @Option(names = "--json", scope = INHERIT, description = "Print JSON in place of text.")
    boolean json;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = INHERIT,
            description = "Show this help.")
    boolean help;

    RepriseCommand(Map<String, String> environment, PrintWriter out, PrintWriter err) {
        this.environment = environment;
        this.out = out;
        this.err = err;
    }

    @Option(
            names = {"-p", "--port"},
            paramLabel = "PORT",
            scope = INHERIT,
            description = "The port to listen on (default: 8000).")
    void setPort(int given) {
        if (given < 0 || given > LAST_PORT) {
            throw wrongUsage("--port takes a number up to " + LAST_PORT + ".");
        }
        port = given;
    }

    @Option(
            names = {"-s", "--scheduler"},
            paramLabel = "MODEL",
            scope = INHERIT,
            description = "The interval model: fsrs (default) or srf.")
    void setScheduler(String name) {
        settingFlags.put("scheduler", name);
    }

    @Override
    public void run() {
        RunCommand.serve(this);
    }

    /** Prints a result as JSON or as text, whichever was asked for. */
    void print(Object result, String text) {
        out.println(json ? Json.write(result) : text);
    }

    void printNow(String line) {
        out.println(line);
        out.flush();
    }

    CommandLine.ParameterException wrongUsage(String message) {
        return new CommandLine.ParameterException(new CommandLine(new RepriseCommand(environment, out, err)), message);
    }

    Wiring wiring() {
        DataDirectory data = DataDirectory.open(path(directory));
        return new Wiring(data, new Settings(data.root(), environment, settingFlags), Clock.systemUTC(), new Random());
    }

    /** Expands a leading "~", which a shell leaves alone after "=" or inside quotes. */
    Path path(String written) {
        String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
        try {
            return Path.of(written.equals("~") || written.startsWith("~/") ? home + written.substring(1) : written);
        } catch (InvalidPathException e) {
            throw new Refusal(
                    "Cannot use the path " + written + ". Run Reprise in a UTF-8 locale, such as LC_ALL=C.UTF-8.", e);
        }
    }
}
