package dev.reprise.web.accounts;

import dev.reprise.accounts.SharedDecks;
import dev.reprise.web.jobs.Jobs;
import dev.reprise.web.transfer.AskedImport;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The routes for decks that learners offer to each other. */
@RestController
@RequestMapping("/api/v1/shared-decks")
class SharedDecksApi {
    private final SharedDecks shared;
    private final Jobs jobs;

    SharedDecksApi(SharedDecks shared, Jobs jobs) {
        this.shared = shared;
        this.jobs = jobs;
    }

    record NewOffer(long deckId) {}

    @GetMapping
    Map<String, List<SharedDecks.SharedDeck>> list() {
        return Map.of("decks", shared.all());
    }

    @PostMapping
    Map<String, List<SharedDecks.SharedDeck>> offer(@RequestBody NewOffer body) {
        return Map.of("decks", shared.offer(body.deckId()));
    }

    @DeleteMapping("/{id}")
    Map<String, List<SharedDecks.SharedDeck>> withdraw(@PathVariable String id) {
        return Map.of("decks", shared.withdraw(id));
    }

    @PostMapping("/{id}/take")
    @ResponseStatus(HttpStatus.ACCEPTED)
    Jobs.Job take(@PathVariable String id, @RequestParam(defaultValue = "false") boolean askFirst) {
        SharedDecks.SharedDeck deck = shared.find(id);
        return jobs.start(progress -> AskedImport.run(askFirst, veto -> shared.take(deck, veto, progress)));
    }
}
