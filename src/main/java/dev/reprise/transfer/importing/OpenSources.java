package dev.reprise.transfer.importing;

import dev.reprise.tasks.TaskMonitor;
import dev.reprise.transfer.stream.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The sources of one import, which are closed together. */
final class OpenSources implements AutoCloseable {
    private final List<Source> sources = new ArrayList<>();
    /** Opens every input first, so that an unreadable one stops the import before anything is written. */
    List<Source> open(List<Importer.Input> inputs, Function<Importer.Input, Source> opener, TaskMonitor progress) {
        for (Importer.Input input : inputs) {
            progress.update("Unpacking", (double) sources.size() / inputs.size());
            Source source = opener.apply(input);
            sources.add(source);
            if (source instanceof TextSource text) {
                text.requireCards();
            }
        }
        return sources;
    }

    @Override
    public void close() throws IOException {
        for (Source source : sources) {
            source.close();
        }
    }
}
