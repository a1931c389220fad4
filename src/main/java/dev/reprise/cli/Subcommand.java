package dev.reprise.cli;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** Gives a command the shared options. */
abstract class Subcommand implements Runnable {
    @ParentCommand
    private @Nullable RepriseCommand parent;

    @Override
    public final void run() {
        run(requireNonNull(parent));
    }

    abstract void run(RepriseCommand shared);
}
