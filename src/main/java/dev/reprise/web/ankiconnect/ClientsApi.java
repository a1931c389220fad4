package dev.reprise.web.ankiconnect;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Tells Reprise's own pages what a client has asked to show. */
@RestController
class ClientsApi {
    private final Clients clients;
    private final UnfinishedNotes unfinished;

    ClientsApi(Clients clients, UnfinishedNotes unfinished) {
        this.unfinished = unfinished;
        this.clients = clients;
    }

    record Wish(Clients.@Nullable Asked asked) {}

    @GetMapping("/api/v1/clients/asked")
    Wish asked() {
        return new Wish(clients.asked().orElse(null));
    }

    @GetMapping("/api/v1/clients/unfinished")
    Map<String, List<UnfinishedNotes.Note>> unfinished() {
        return Map.of("notes", unfinished.all());
    }

    @DeleteMapping("/api/v1/clients/unfinished/{id}")
    Map<String, List<UnfinishedNotes.Note>> forget(@PathVariable String id) {
        unfinished.forget(id);
        return unfinished();
    }
}
