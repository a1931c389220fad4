package dev.reprise.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.accounts.Wiring;
import dev.reprise.collection.cards.CardFilter;
import dev.reprise.collection.cards.CardListing;
import dev.reprise.collection.cards.Cards;
import dev.reprise.collection.cards.Schedule;
import dev.reprise.collection.search.Search;
import dev.reprise.scheduling.Grade;
import dev.reprise.settings.Machine;
import dev.reprise.settings.Overrides;
import dev.reprise.settings.Settings;
import dev.reprise.stats.CardCounts;
import dev.reprise.stats.CollectionSummary;
import dev.reprise.storage.DataDirectory;
import dev.reprise.storage.Database;
import dev.reprise.study.log.DueAlignment;
import dev.reprise.study.review.Answer;
import dev.reprise.study.review.Showing;
import dev.reprise.study.review.Study;
import dev.reprise.study.review.StudyState;
import dev.reprise.tasks.TaskMonitor;
import dev.reprise.transfer.importing.ImportReport;
import dev.reprise.transfer.importing.Importer;
import dev.reprise.transfer.stream.ImportOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.context.ConfigurableApplicationContext;

/** A real collection in a temporary folder, on the shipped defaults and on a clock that the test moves. */
public final class Learner implements AutoCloseable {
    public static final String START = "2026-03-02T10:00:00Z";

    public final MovedClock clock;
    public final Path directory;
    private final Map<String, String> environment = new HashMap<>(Map.of("REPRISE_timeZone", "UTC"));
    private final Supplier<Wiring> wiring;
    private Function<Class<?>, ?> beans;
    private Runnable closing = () -> {};

    /** @param settings each as "key=value" */
    public Learner(Path directory, String... settings) {
        this(directory, () -> new Random(1));
        open(settings);
    }

    /** Creates a collection that is only to be served, and so is not opened here. */
    Learner(Path directory, Supplier<Random> chance) {
        this.directory = directory;
        clock = new MovedClock(START);
        EmptyDatabase.placeIn(directory);
        wiring = () -> {
            DataDirectory data = DataDirectory.open(directory);
            Machine machine = Cli.machine(directory, environment);
            return new Wiring(
                    data,
                    machine,
                    new Settings(data.root(), Overrides.standard(machine, data.root(), null)),
                    clock,
                    chance.get());
        };
    }

    /** Creates the learner of an account that a running server has open. */
    Learner(Wiring ofAccount, Function<Class<?>, ?> beans, Runnable closing) {
        directory = ofAccount.directory().root();
        clock = (MovedClock) ofAccount.clock();
        wiring = () -> ofAccount;
        this.beans = beans;
        this.closing = closing;
    }

    /** Opens the collection again, with settings in its environment, each as "key=value". */
    public void restart(String... settings) {
        assertThat(directory.getParent().endsWith("accounts"))
                .as("A restart needs @OwnServer")
                .isFalse();
        close();
        open(settings);
    }

    private void open(String... settings) {
        byKey(settings).forEach((key, value) -> environment.put("REPRISE_" + key, value));
        ConfigurableApplicationContext context = wiring().open();
        beans = context::getBean;
        closing = context::close;
    }

    /** Saves settings as the Settings page does, each as "key=value". */
    public void set(String... settings) {
        bean(Settings.class).save(byKey(settings));
        bean(DueAlignment.class).alignIfFree();
    }

    public Wiring wiring() {
        return wiring.get();
    }

    public <T> T bean(Class<T> type) {
        return type.cast(beans.apply(type));
    }

    public ImportReport imports(Path... files) {
        List<Importer.Input> inputs = Stream.of(files)
                .map(file -> new Importer.Input(file, file.getFileName().toString()))
                .toList();
        return bean(Importer.class).importFiles(inputs, ImportOptions.NONE, false, TaskMonitor.NONE);
    }

    public ImportReport imports(PackageBuilder deck) {
        return imports(deck.write(directory.resolve("deck.apkg")));
    }

    public StudyState next() {
        return bean(Study.class).next(CardFilter.ALL, false);
    }

    public Showing forced() {
        return bean(Study.class).next(CardFilter.ALL, true).showing();
    }

    /** Takes ten seconds over it. */
    public StudyState answer(Showing showing, Grade grade) {
        clock.advance(Duration.ofSeconds(10));
        return bean(Study.class)
                .answer(new Answer(showing.card().id(), showing.turn(), grade, 10_000), CardFilter.ALL, false)
                .next();
    }

    /** Answers Good until the limits leave nothing for the next hour. Returns the number of answers. */
    public int studyDay() {
        int answers = 0;
        for (StudyState state = next(); ; state = next()) {
            if (state.showing() != null) {
                answer(state.showing(), Grade.GOOD);
                answers++;
            } else if (state.nextDue() != null
                    && state.nextDue().isAfter(state.now())
                    && state.nextDue().isBefore(state.now().plusSeconds(3_600))) {
                clock.set(state.nextDue());
            } else {
                return answers;
            }
        }
    }

    public StudyState undo() {
        return bean(Study.class).undo(CardFilter.ALL);
    }

    public CollectionSummary summary() {
        return bean(CardCounts.class).summary();
    }

    public List<CardListing> cards() {
        return cards("");
    }

    public List<CardListing> cards(String query) {
        List<CardListing> cards = new ArrayList<>();
        bean(Cards.class).forEach(bean(Search.class).filter(query), card -> cards.add(CardListing.of(card)));
        return cards;
    }

    /** Each row with "|" between its values. */
    public List<String> rows(String query) {
        return bean(Database.class).sql(query).query().listOfRows().stream()
                .map(row -> row.values().stream()
                        .map(value ->
                                value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : String.valueOf(value))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    public long number(String query) {
        return bean(Database.class).sql(query).query((row, n) -> row.getLong(1)).single();
    }

    /** All that a review changes, less the counter that tells showings apart. */
    public List<String> progress() {
        return Stream.of(
                        "SELECT id, " + Schedule.COLUMNS.replace(", model", "") + " FROM cards",
                        "SELECT * FROM revlog",
                        "SELECT * FROM dailystats")
                .flatMap(query -> rows(query).stream())
                .toList();
    }

    @Override
    public void close() {
        closing.run();
    }

    private static Map<String, String> byKey(String... settings) {
        return Stream.of(settings)
                .map(setting -> setting.split("=", 2))
                .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1], (first, last) -> last));
    }
}
