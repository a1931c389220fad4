package dev.reprise.accounts;

import static java.util.Objects.requireNonNull;

import dev.reprise.collection.decks.Deck;
import dev.reprise.collection.decks.Decks;
import dev.reprise.collection.search.Search;
import dev.reprise.errors.NotFound;
import dev.reprise.errors.Refusal;
import dev.reprise.tasks.TaskMonitor;
import dev.reprise.transfer.exporting.ExportFormat;
import dev.reprise.transfer.exporting.Exporter;
import dev.reprise.transfer.importing.ImportReport;
import dev.reprise.transfer.importing.Importer;
import dev.reprise.transfer.importing.Veto;
import dev.reprise.transfer.stream.ImportOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Lets a learner offer a deck to the others, and take theirs. An offer is a copy, so nobody reads another's collection. */
@Component
public class SharedDecks {
    private final Accounts accounts;
    private final Account account;
    private final Decks decks;
    private final Search search;
    private final Exporter exporter;
    private final Importer importer;
    private final Clock clock;

    SharedDecks(
            Accounts accounts,
            Account account,
            Decks decks,
            Search search,
            Exporter exporter,
            Importer importer,
            Clock clock) {
        this.accounts = accounts;
        this.account = account;
        this.decks = decks;
        this.search = search;
        this.exporter = exporter;
        this.importer = importer;
        this.clock = clock;
    }

    /**
     * An offer as one learner sees it. The component names are part of the public JSON.
     *
     * @param state "own", "new", "taken", or "corrected" if it has been offered again since it was taken
     */
    public record SharedDeck(String id, String by, String deck, long cards, Instant offeredAt, String state) {}

    public List<SharedDeck> all() {
        Map<String, Instant> taken = offersOf(account).read().taken();
        List<SharedDeck> all = new ArrayList<>();
        for (Account owner : accounts.all()) {
            for (Offers.Offer offer : owner.disabled()
                    ? List.<Offers.Offer>of()
                    : offersOf(owner).read().offered()) {
                String id = owner.id() + "." + offer.deckId();
                Instant version = taken.get(id);
                String state = owner.id().equals(account.id())
                        ? "own"
                        : version == null ? "new" : version.equals(offer.offeredAt()) ? "taken" : "corrected";
                all.add(new SharedDeck(id, owner.name(), offer.deck(), offer.cards(), offer.offeredAt(), state));
            }
        }
        all.sort(Comparator.comparing(SharedDeck::deck, String.CASE_INSENSITIVE_ORDER));
        return all;
    }

    /** Offers a deck with its subdecks as they are now, in place of any earlier offer of it. */
    public List<SharedDeck> offer(long deckId) {
        if (!accounts.exist()) {
            throw new Refusal("This server has no accounts, so there is nobody to offer a deck to.");
        }
        Deck deck = decks.get(deckId);
        Offers offers = offersOf(account);
        Path file = offers.packageOf(deckId);
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
        } catch (IOException e) {
            throw Refusal.of("Cannot write the offer", e);
        }
        long cards = exporter.export(
                new Exporter.Request(ExportFormat.APKG, search.filter(Search.forDeck(deck.name())), false), file);
        offers.put(new Offers.Offer(deckId, deck.name(), cards, clock.instant()));
        return all();
    }

    /** Ends an offer. Those who have taken the deck keep it. */
    public List<SharedDeck> withdraw(String id) {
        if (!find(id).state().equals("own")) {
            throw new NotFound("This deck is not yours to withdraw.");
        }
        offersOf(account).remove(deckIdIn(id));
        try {
            Files.deleteIfExists(offersOf(account).packageOf(deckIdIn(id)));
        } catch (IOException e) {
            throw Refusal.of("Cannot delete the offer's package", e);
        }
        return all();
    }

    /** Imports an offer. Its corrections merge with this learner's edits, and leave what they have deleted in the trash. */
    public ImportReport take(SharedDeck shared, Veto veto, TaskMonitor progress) {
        Account owner = accounts.enabledWithId(Account.idIn(shared.id())).orElseThrow(SharedDecks::gone);
        Importer.Input input =
                new Importer.Input(offersOf(owner).packageOf(deckIdIn(shared.id())), shared.deck() + ".apkg", true);
        ImportReport report = importer.importFiles(
                List.of(input),
                ImportOptions.NONE,
                veto,
                offer -> new OfferedSource(offer, owner.id(), !shared.state().equals("corrected")),
                progress);
        offersOf(account).noteTaken(shared.id(), shared.offeredAt());
        return report;
    }

    public SharedDeck find(String id) {
        return all().stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow(SharedDecks::gone);
    }

    private Offers offersOf(Account owner) {
        return new Offers(accounts.folderOf(owner));
    }

    private static long deckIdIn(String id) {
        return Long.parseLong(id.substring(id.indexOf('.') + 1));
    }

    private static NotFound gone() {
        return new NotFound("This deck is no longer offered.");
    }
}
