package dev.reprise.web;

import static java.util.Objects.requireNonNull;

import dev.reprise.errors.Refusal;
import dev.reprise.files.LimitedStream;
import dev.reprise.storage.DataDirectory;
import dev.reprise.storage.DiskQuota;
import dev.reprise.storage.WorkFolder;
import dev.reprise.transfer.anki.PackageLimits;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.stereotype.Component;

/** Receives the body of a request as a file. */
@Component
public class Uploads {
    private final DataDirectory directory;
    private final DiskQuota quota;

    Uploads(DataDirectory directory, DiskQuota quota) {
        this.directory = directory;
        this.quota = quota;
    }

    /** Returns a new work folder in which the body lies at the given place. */
    public WorkFolder receive(HttpServletRequest request, String name, String place) {
        LimitedStream.require(request.getContentLengthLong(), PackageLimits.UNPACKED_BYTES, name);
        quota.admit(request.getContentLengthLong());
        WorkFolder workFolder = WorkFolder.create(directory);
        try {
            Path file = workFolder.resolve(place);
            Files.createDirectories(requireNonNull(file.getParent()));
            Files.copy(
                    quota.limited(LimitedStream.of(request.getInputStream(), PackageLimits.UNPACKED_BYTES, name)),
                    file);
            return workFolder;
        } catch (IOException | Refusal e) {
            workFolder.close();
            throw e instanceof IOException failure
                    ? Refusal.of("The upload of " + name + " failed", failure)
                    : (Refusal) e;
        }
    }
}
