package dev.reprise.web.transfer;

import dev.reprise.storage.WorkFolder;
import dev.reprise.transfer.importing.ImportPreview;
import dev.reprise.transfer.importing.Importer;
import dev.reprise.transfer.stream.ImportOptions;
import dev.reprise.web.Uploads;
import dev.reprise.web.jobs.Jobs;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.UnaryOperator;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The routes for imports. The body of an upload is the file itself, which is streamed straight to disk. */
@RestController
class ImportApi {
    /** The upload gets a folder of its own, so that a text file cannot refer to files beside it. */
    private static final String UPLOAD = "upload/file";

    private final Importer importer;
    private final Jobs jobs;
    private final Uploads uploads;

    ImportApi(Importer importer, Jobs jobs, Uploads uploads) {
        this.importer = importer;
        this.jobs = jobs;
        this.uploads = uploads;
    }

    @PostMapping(path = "/api/v1/imports", consumes = MediaType.APPLICATION_OCTET_STREAM_VALUE)
    @ResponseStatus(HttpStatus.ACCEPTED)
    Jobs.Job upload(
            @RequestParam(defaultValue = "upload") String name,
            @RequestParam(defaultValue = "false") boolean askFirst,
            @ParameterObject ImportOptions options,
            HttpServletRequest request) {
        WorkFolder workFolder = uploads.receive(request, name, UPLOAD);
        return jobs.start(progress -> {
            try (workFolder) {
                return AskedImport.run(
                        askFirst,
                        veto -> importer.importFiles(
                                List.of(input(workFolder, name)), options, veto, UnaryOperator.identity(), progress));
            }
        });
    }

    @PostMapping(path = "/api/v1/imports/preview", consumes = MediaType.APPLICATION_OCTET_STREAM_VALUE)
    ImportPreview preview(
            @RequestParam(defaultValue = "upload") String name,
            @ParameterObject ImportOptions options,
            HttpServletRequest request) {
        try (WorkFolder workFolder = uploads.receive(request, name, UPLOAD)) {
            return importer.preview(input(workFolder, name), options);
        }
    }

    private static Importer.Input input(WorkFolder workFolder, String name) {
        return new Importer.Input(workFolder.resolve(UPLOAD), name, true);
    }
}
