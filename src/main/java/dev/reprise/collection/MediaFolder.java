package dev.reprise.collection;

import dev.reprise.PercentEncoding;
import dev.reprise.Refusal;
import dev.reprise.storage.DataDirectory;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The flat folder of media files. */
@Component
public class MediaFolder {
    private final Path folder;
    private final String folderUri;

    MediaFolder(DataDirectory directory) {
        folder = directory.media();
        folderUri = folder.toUri().toString();
    }

    /** The file that a card means by a name, which it may spell as before an import tidied it, or percent-encoded. */
    public Optional<Path> find(String name) {
        return spellings(name).stream()
                .map(this::path)
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** The stored name of the file that {@link #find} gives. */
    public Optional<String> storedName(String name) {
        return spellings(name).stream()
                .filter(each -> Files.isRegularFile(path(each)))
                .findFirst();
    }

    /** All that the folder holds, whoever put it there. */
    public List<String> names() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file.toUri().getRawPath())
                    .map(address -> PercentEncoding.decode(address.substring(address.lastIndexOf('/') + 1)))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw Refusal.of("Cannot read " + folder, e);
        }
    }

    static List<String> spellings(String name) {
        return Stream.of(name, PercentEncoding.decode(name))
                .map(MediaNames::normalize)
                .distinct()
                .toList();
    }

    /** Goes through a URI, which carries bytes: under the C locale Java cannot otherwise name a file beyond ASCII. */
    Path path(String normalizedName) {
        return Path.of(URI.create(folderUri + PercentEncoding.encode(normalizedName)));
    }

    boolean ignoresCase() {
        return Files.exists(folder.resolveSibling("MEDIA"));
    }

    /** Makes the folder's new entries durable. */
    void sync() throws IOException {
        try (FileChannel directory = FileChannel.open(folder)) {
            directory.force(true);
        } catch (AccessDeniedException windowsCannotOpenFolders) {
            // NTFS journals renames, so there is nothing to force.
        }
    }
}
