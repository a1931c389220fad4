package dev.reprise.transfer;

import dev.reprise.Refusal;
import dev.reprise.settings.Machine;
import dev.reprise.settings.Settings;
import dev.reprise.storage.DatabaseFile;
import dev.reprise.transfer.anki.AnkiPackage;
import dev.reprise.transfer.srf.SrfSource;
import dev.reprise.transfer.stream.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.stereotype.Component;

/** Tells what a file or folder holds by its content, and opens the reader for that. */
@Component
record Sources(Settings settings, Machine machine) {
    Source open(Importer.Input input, Path workFile) {
        try {
            Path file = Files.isRegularFile(input.file().resolve(SrfSource.DATABASE))
                    ? input.file().resolve(SrfSource.DATABASE)
                    : input.file();
            if (Files.isRegularFile(file) && DatabaseFile.startsLikeOne(start(file))) {
                return new SrfSource(file, input.name(), workFile, machine, settings.studyDays());
            }
            return AnkiPackage.open(file, input.name(), workFile, settings.studyDays());
        } catch (IOException e) {
            throw Refusal.of("Cannot import " + input.name(), e);
        }
    }

    private static byte[] start(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(16);
        }
    }
}
