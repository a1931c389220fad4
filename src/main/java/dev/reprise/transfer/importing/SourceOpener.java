package dev.reprise.transfer.importing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.reprise.collection.media.MediaNames;
import dev.reprise.errors.Refusal;
import dev.reprise.files.FileNames;
import dev.reprise.scheduling.StudyDays;
import dev.reprise.settings.Machine;
import dev.reprise.storage.DataDirectory;
import dev.reprise.storage.DatabaseFile;
import dev.reprise.text.Words;
import dev.reprise.transfer.anki.AnkiPackage;
import dev.reprise.transfer.srf.SrfSource;
import dev.reprise.transfer.stream.ImportOptions;
import dev.reprise.transfer.stream.KnownContent;
import dev.reprise.transfer.stream.Source;
import dev.reprise.transfer.stream.TextBatch;
import dev.reprise.transfer.text.DeckFolder;
import dev.reprise.transfer.text.formats.TextFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Detects the format of a file or folder from its content, and opens the matching reader. */
public final class SourceOpener {

    private final Machine machine;
    private final StudyDays days;
    private final KnownContent known;
    private final ImportOptions options;

    public SourceOpener(Machine machine, StudyDays days, KnownContent known, ImportOptions options) {
        this.machine = machine;
        this.days = days;
        this.known = known;
        this.options = options;
    }

    public static List<String> textFormats() {
        return Stream.of(TextFormat.values()).map(Words::of).toList();
    }

    Source open(Importer.Input input, Path workFile) {
        Source source = byContent(input, workFile);
        if (input.uploaded() && source instanceof TextSource text) {
            text.markAsUploaded();
        }
        return source;
    }

    private Source byContent(Importer.Input input, Path workFile) {
        try {
            Path file = Files.isRegularFile(input.file().resolve(SrfSource.DATABASE))
                    ? input.file().resolve(SrfSource.DATABASE)
                    : input.file();
            refuseOwnData(file, input.name());
            if (Files.isDirectory(file)) {
                return folder(input.name(), file, FileNames.withSlashes(file.toRealPath()) + "/");
            }
            if (Files.size(file) == 0) {
                throw new Refusal(input.name() + ": The file is empty.");
            }
            if (DatabaseFile.startsLikeOne(start(file))) {
                return new SrfSource(file, input.name(), workFile, machine, days);
            }
            ZipKind zip = ZipKind.of(file);
            if (zip == ZipKind.ANKI || (zip != ZipKind.WORKBOOK && input.name().matches("(?is).*\\.(apkg|colpkg)"))) {
                return AnkiPackage.open(file, input.name(), workFile, days);
            }
            if (zip == ZipKind.FOLDER) {
                Path root = ZipFolder.unpack(
                        file,
                        input.name(),
                        FileNames.in(Files.createDirectories(workFile), FileNames.stem(baseName(input))));
                return Files.isRegularFile(root.resolve(SrfSource.DATABASE))
                        ? open(new Importer.Input(root, input.name(), true), workFile.resolve("database"))
                        : folder(input.name(), root, uploadPrefix() + FileNames.of(root) + "/");
            }
            return file(input);
        } catch (IOException e) {
            throw Refusal.of("Cannot import " + input.name(), e);
        }
    }

    /** Opens a linked folder, or the folder that holds a linked file. */
    public DeckFolder linked(Path path) throws IOException {
        Path real = path.toRealPath();
        Path root = Files.isDirectory(real) ? real : requireNonNull(real.getParent());
        return new DeckFolder(root, FileNames.withSlashes(root) + "/", "", options, days, known);
    }

    private TextSource folder(String name, Path root, String prefix) throws IOException {
        DeckFolder folder = new DeckFolder(root, prefix, requireNonNullElse(options.deck(), ""), options, days, known);
        TextSource source = new TextSource(name, folder, key -> key.startsWith(prefix), TextBatch.Kind.FOLDER);
        for (String relative : folder.list().keySet()) {
            source.read(relative, folder.file(relative).orElseThrow(() -> new NoSuchFileException(relative)), false);
        }
        return source;
    }

    private TextSource file(Importer.Input input) throws IOException {
        Path parent = requireNonNull(input.file().toRealPath().getParent());
        DeckFolder folder = new DeckFolder(
                parent,
                input.uploaded() ? uploadPrefix() : FileNames.withSlashes(parent) + "/",
                requireNonNullElse(options.deck(), ""),
                options,
                days,
                known);
        String relative =
                input.uploaded() ? baseName(input) : FileNames.of(input.file().toRealPath());
        TextSource source = new TextSource(input.name(), folder, folder.keyOf(relative)::equals, TextBatch.Kind.FILE);
        source.read(relative, input.file(), true);
        return source;
    }

    /** Returns a unique key prefix, because two uploads or zip files with the same name may be different sources. */
    private static String uploadPrefix() {
        return "upload:" + UUID.randomUUID() + "/";
    }

    /** Refuses a Reprise backup. A backup holds a whole collection, so it must be restored instead of imported. */
    private static void refuseOwnData(Path file, String name) throws IOException {
        boolean folder = Files.isDirectory(file);
        if (folder
                ? isOwnDatabase(file.resolve(DataDirectory.DATABASE))
                : isOwnDatabase(file) || ZipKind.of(file) == ZipKind.ARCHIVE) {
            throw new Refusal(name
                    + " is a backup of Reprise. To restore it in place of your collection, use the Backups page, or stop the server and run: reprise restore "
                    + (folder ? name.replaceFirst("/*$", "/") + DataDirectory.DATABASE : name)
                    + ". What it replaces is kept.");
        }
    }

    private static boolean isOwnDatabase(Path file) throws IOException {
        return Files.isRegularFile(file)
                && DatabaseFile.startsLikeOne(start(file))
                && new DatabaseFile(file).isOfReprise();
    }

    private static String baseName(Importer.Input input) {
        return MediaNames.normalize(input.name().replaceFirst("(?s).*[/\\\\]", ""));
    }

    private static byte[] start(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(16);
        }
    }
}
