package dev.reprise.collection.media;

import dev.reprise.errors.Refusal;
import dev.reprise.files.LimitedStream;
import dev.reprise.storage.DataDirectory;
import dev.reprise.storage.Database;
import dev.reprise.storage.DiskQuota;
import dev.reprise.storage.WorkFolder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.springframework.stereotype.Component;

/** Adds single files to the media folder. */
@Component
public class Attachments {

    /** A package may hold no larger file. */
    public static final long MOST_BYTES = 1L << 30;

    private final Database db;
    private final DataDirectory directory;
    private final MediaFolder folder;
    private final DiskQuota quota;
    private final MediaTrash trash;

    Attachments(Database db, DataDirectory directory, MediaFolder folder, DiskQuota quota, MediaTrash trash) {
        this.db = db;
        this.directory = directory;
        this.folder = folder;
        this.quota = quota;
        this.trash = trash;
    }

    /**
     * Stores a file and returns its stored name. That name has a suffix if a different file already had the wanted one.
     */
    public String add(String name, InputStream content) {
        if (name.isBlank() || MediaNames.leavesFolder(name)) {
            throw new Refusal("A media file needs a name that is no path.");
        }
        try (WorkFolder workFolder = WorkFolder.create(directory);
                MediaBatch batch = new MediaBatch(db, folder, workFolder)) {
            String staged = batch.stage(name, quota.limited(LimitedStream.of(content, MOST_BYTES, name)));
            return quota.write(() -> {
                String stored = batch.claimNames().getOrDefault(staged, staged);
                batch.publish();
                return stored;
            });
        } catch (IOException e) {
            throw Refusal.of("Cannot store " + name, e);
        }
    }

    /** Stores a file under exactly this name. A different file that had the name goes to the trash. */
    public String replace(String name, byte[] content) {
        Path present = folder.path(MediaNames.normalize(name));
        try {
            if (MediaNames.leavesFolder(name)
                    || !Files.isRegularFile(present)
                    || Arrays.equals(Files.readAllBytes(present), content)) {
                return add(name, new ByteArrayInputStream(content));
            }
        } catch (IOException e) {
            throw Refusal.of("Cannot store " + name, e);
        }
        trash.put(name);
        try {
            return add(name, new ByteArrayInputStream(content));
        } catch (Refusal e) {
            trash.bringBack(name);
            throw e;
        }
    }
}
