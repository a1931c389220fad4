package dev.reprise.storage.backup;

import dev.reprise.errors.Refusal;
import dev.reprise.files.AtomicFile;
import dev.reprise.files.FileNames;
import dev.reprise.storage.DataDirectory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Copies the backups and the media to a second folder. Media files are never deleted there.
 *
 * @param folder supplies the second folder, or empty if none is set
 * @param within the place of this collection in that folder, which is empty for the main one
 */
public record BackupMirror(DataDirectory directory, Backups backups, Supplier<Optional<Path>> folder, Path within) {
    private static final String MEDIA = "media";

    /** Copies what the second folder lacks, and prunes its backups by the usual retention rule. */
    public void update() {
        folder.get().ifPresent(this::update);
    }

    /** Says why the second folder cannot take copies, if one is set. */
    public Optional<String> objection() {
        return folder.get().flatMap(this::objectionTo);
    }

    /** Copies a media file back from the second folder, and returns whether it was there. */
    public boolean bringBack(String name) {
        Optional<Path> copy = folder.get()
                .map(root -> FileNames.in(root.resolve(within).resolve(MEDIA), name))
                .filter(Files::isRegularFile);
        try {
            if (copy.isPresent()) {
                copyIfMissing(copy.get(), directory.media());
            }
            return copy.isPresent();
        } catch (IOException e) {
            throw Refusal.of("Cannot copy " + name + " from the second backup folder", e);
        }
    }

    /** Returns the media files that are stored beside a backup in a second folder. */
    static List<Path> mediaBeside(Path backup) throws IOException {
        return FileNames.filesIn(backup.toAbsolutePath().resolveSibling(MEDIA));
    }

    static void copyIfMissing(Path file, Path toFolder) throws IOException {
        Path copy = FileNames.in(toFolder, FileNames.of(file));
        if (Files.notExists(copy)) {
            AtomicFile.write(copy, out -> Files.copy(file, out));
        }
    }

    private Optional<String> objectionTo(Path root) {
        String named = "The second backup folder " + root;
        // The folder is never created: if its disk is not mounted, the copies would land on the same disk unnoticed.
        if (!Files.isDirectory(root)) {
            return Optional.of(named + " is not there. Create it, or connect its disk.");
        }
        try {
            if (root.toRealPath().startsWith(directory.root().toRealPath())) {
                return Optional.of(named + " lies inside the data directory. Choose one on another disk.");
            }
        } catch (IOException e) {
            return Optional.ofNullable(Refusal.of(named + " cannot be read", e).getMessage());
        }
        return Files.isWritable(root)
                ? Optional.empty()
                : Optional.of(named + " cannot be written to. Check its permissions.");
    }

    private void update(Path root) {
        objectionTo(root).ifPresent(objection -> {
            throw new Refusal(objection);
        });
        try {
            Path media = Files.createDirectories(root.resolve(within).resolve(MEDIA));
            for (Path file : FileNames.filesIn(directory.media())) {
                copyIfMissing(file, media);
            }
            for (Backups.Backup backup : backups.list()) {
                copyIfMissing(backup.file(), root.resolve(within));
            }
            backups.prune(root.resolve(within));
        } catch (IOException e) {
            throw Refusal.of("Cannot write to the second backup folder " + root, e);
        }
    }
}
