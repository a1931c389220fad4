package dev.reprise.assistant;

import dev.reprise.errors.Refusal;
import dev.reprise.storage.Database;
import dev.reprise.text.Words;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Has the assistant pick gaps, and stores them. A stored gap stays even if the assistant is turned off. */
@Component
public class Gaps implements AutoCloseable {

    private static final Duration BEFORE_RETRY = Duration.ofMinutes(10);

    private static final int MOST_REFUSALS = 3;

    private record Outage(String message, Instant until) {}

    private final Database db;
    private final Assistant assistant;
    private final AssistantSetup setup;
    private final Clock clock;

    private final Set<String> wanted = Collections.synchronizedSet(new LinkedHashSet<>());
    private volatile @Nullable Outage outage;
    private int refusedInARow;
    private final AtomicLong outcomes = new AtomicLong();
    private final Worker worker = new Worker("gaps");

    Gaps(Database db, Assistant assistant, AssistantSetup setup, Clock clock) {
        this.db = db;
        this.assistant = assistant;
        this.setup = setup;
        this.clock = clock;
    }

    /** Returns a stored gap, and sends nothing. */
    public Gap known(String text) {
        return lookUp(
                text,
                host -> new Gap(null, "An import will send its text to " + host + ", for the assistant to pick one."));
    }

    /** Returns a source of gaps for one import. It waits for the assistant, and stops asking once its server has failed. */
    public Function<String, Gap> asking() {
        AtomicReference<@Nullable String> failure = new AtomicReference<>();
        return text -> lookUp(text, host -> {
            String failed = failure.get();
            if (failed != null) {
                return new Gap(null, failed);
            }
            try {
                String marked = pick(text);
                return new Gap(
                        marked, "The assistant at " + host + " picked this gap: " + Words.shortened(marked, 200));
            } catch (Refusal e) {
                failure.set(
                        e instanceof AssistantFault fault && fault.is(AssistantFault.Cause.SERVER)
                                ? e.getMessage()
                                : null);
                return new Gap(null, String.valueOf(e.getMessage()));
            }
        });
    }

    /** Returns a stored gap, or notes the text for {@link #askInBackground}. */
    public Gap awaited(String text) {
        return lookUp(text, host -> {
            if (!ContextSize.fits(text)) {
                return new Gap(null, "It is too long for the assistant.");
            }
            Optional<String> failure = db.sql("SELECT failure FROM gaps WHERE text = ? AND failed_with = ?")
                    .params(text, fingerprint())
                    .query((row, n) -> row.getString(1))
                    .optional()
                    .or(() -> Optional.ofNullable(outage).map(Outage::message));

            if (failure.isPresent()) {
                return new Gap(null, failure.get());
            }
            wanted.add(text);
            return new Gap(null, "The assistant at " + host + " will pick one.");
        });
    }

    public void askInBackground() {
        Outage last = outage;
        if (last != null && last.until().isBefore(clock.instant())) {
            outage = null;
            outcomes.incrementAndGet();
        }
        if (!wanted.isEmpty()) {
            worker.start(this::askForNext);
        }
    }

    public boolean areAwaited() {
        return !wanted.isEmpty();
    }

    /** Returns a value that changes whenever {@link #awaited} could give another result. */
    public Object version() {
        return List.of(outcomes.get(), setup.host().map(any -> fingerprint()));
    }

    @Override
    public void close() {
        worker.close();
    }

    private boolean askForNext() {
        List<String> texts = List.copyOf(wanted);
        if (texts.isEmpty()) {
            return false;
        }
        try {
            pick(texts.get(0));
            refusedInARow = 0;
        } catch (Refusal e) {
            // Some services refuse every text when the account has no credit, which a run of refusals gives away.
            refusedInARow = e instanceof AssistantFault refused && refused.is(AssistantFault.Cause.REQUEST)
                    ? refusedInARow + 1
                    : 0;
            if (e instanceof AssistantFault fault
                    && !fault.is(AssistantFault.Cause.SERVER)
                    && refusedInARow < MOST_REFUSALS) {
                // A text that has failed is not sent to the same model again unasked, since each request may cost
                // money.
                db.change(() -> db.sql(
                                "INSERT INTO gaps VALUES (?1, NULL, ?2, ?3) ON CONFLICT DO UPDATE SET failure = ?2, failed_with = ?3")
                        .params(texts.get(0), String.valueOf(e.getMessage()), fingerprint())
                        .update());
            } else {
                outage = new Outage(
                        String.valueOf(e.getMessage()), clock.instant().plus(BEFORE_RETRY));
            }
        }
        outcomes.incrementAndGet();
        wanted.removeIf(text -> outage != null || text.equals(texts.get(0)));
        return true;
    }

    private String pick(String text) {
        String marked = assistant.pickGap(text);
        db.change(() -> db.sql(
                        "INSERT INTO gaps (text, marked) VALUES (?1, ?2) ON CONFLICT DO UPDATE SET marked = coalesce(marked, ?2)")
                .params(text, marked)
                .update());
        return stored(text).orElse(marked);
    }

    private Gap lookUp(String text, Function<String, Gap> ofHost) {
        return stored(text)
                .map(marked -> new Gap(marked, ""))
                .or(() -> setup.host().map(ofHost))
                .orElse(Gap.NONE);
    }

    private Optional<String> stored(String text) {
        return db.sql("SELECT marked FROM gaps WHERE text = ? AND marked IS NOT NULL")
                .param(text)
                .query((row, n) -> row.getString(1))
                .optional();
    }

    /** Changes with the server, the model or the key, and gives none of them away. */
    private String fingerprint() {
        return setup.endpoint()
                .map(endpoint ->
                        DigestUtils.sha256Hex(endpoint + endpoint.key()).substring(0, 4))
                .orElse("");
    }
}
