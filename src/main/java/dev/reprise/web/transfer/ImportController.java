package dev.reprise.web.transfer;

import dev.reprise.Refusal;
import dev.reprise.transfer.Inspection;
import dev.reprise.transfer.anki.PackageLimits;
import dev.reprise.transfer.stream.ImportOptions;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;

@Controller
class ImportController {
    private final ImportJobs jobs;

    ImportController(ImportJobs jobs) {
        this.jobs = jobs;
    }

    @GetMapping("/import")
    String page() {
        return "import";
    }

    /** The body is the file itself, which goes straight to disk whatever its size. */
    @PostMapping(path = "/api/v1/imports", consumes = MediaType.APPLICATION_OCTET_STREAM_VALUE)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ResponseBody
    ImportStatus upload(
            @RequestParam(defaultValue = "upload") String name,
            @ParameterObject ImportOptions options,
            HttpServletRequest request)
            throws IOException {
        if (request.getContentLengthLong() > PackageLimits.UNPACKED_BYTES) {
            throw new Refusal(name + " is over the limit of " + (PackageLimits.UNPACKED_BYTES >> 30) + " GiB.");
        }
        return jobs.start(name, request.getInputStream(), options);
    }

    @PostMapping(path = "/api/v1/imports/preview", consumes = MediaType.APPLICATION_OCTET_STREAM_VALUE)
    @ResponseBody
    Inspection preview(
            @RequestParam(defaultValue = "upload") String name,
            @ParameterObject ImportOptions options,
            HttpServletRequest request)
            throws IOException {
        return jobs.preview(name, request.getInputStream(), options);
    }

    @GetMapping("/api/v1/imports/{id}")
    @ResponseBody
    ImportStatus status(@PathVariable String id) {
        return jobs.status(id);
    }
}
