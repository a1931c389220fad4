package dev.reprise.settings;

import dev.reprise.Words;
import dev.reprise.scheduling.IntervalModel;
import dev.reprise.scheduling.SameDayRetry;
import dev.reprise.scheduling.algorithms.Algorithm;
import dev.reprise.scheduling.algorithms.AlgorithmModel;
import dev.reprise.scheduling.algorithms.Boxes;
import dev.reprise.scheduling.algorithms.Ebisu;
import dev.reprise.scheduling.algorithms.Flashdown;
import dev.reprise.scheduling.algorithms.HalfLife;
import dev.reprise.scheduling.algorithms.Sm2;
import dev.reprise.scheduling.algorithms.Sm2Plus;
import dev.reprise.scheduling.algorithms.Spaced;
import dev.reprise.scheduling.algorithms.Ssrf;
import dev.reprise.scheduling.fsrs.EarlyRamp;
import dev.reprise.scheduling.fsrs.FsrsFormulas;
import dev.reprise.scheduling.fsrs.FsrsModel;
import java.util.function.Function;

/** The built-in interval models. A new one is its class and a line here. */
public enum ModelKind {
    FSRS("Tracks how stable and how difficult each memory is, and can be fitted to you."),
    SRF("Multiplies the time that a card really rested by a factor that follows its grades."),
    SM2("SuperMemo 2: 1 day, 6 days, then times an ease that follows the grades."),
    SM2_SRS("SuperMemo 2 as srs has it, where a failure lowers the ease too."),
    SM2_LEAF("SuperMemo 2 as leaf has it, where a grade changes the ease at once."),
    SM2PLUS("Grows the interval by the card's difficulty and by how overdue it was."),
    SM2PLUS_CUSTOM("leaf's gentler form of SM-2+, up to 300 days."),
    LEITNER("Seven boxes from 3 to 240 days. A failure starts again."),
    SOFT_LEITNER("The same boxes, but a failure goes back only one."),
    FIBONACCI("1, 1, 2, 3, 5, 8 days and so on. A failure starts again."),
    TANKI("One day more for every two passes. A failure starts again."),
    SSRF("Grows with the number of reviews and their mean grade, whatever the time between."),
    FLASHDOWN("Multiplies the time since the last review by an ease."),
    EBISU("Keeps a Bayesian belief about each half-life, and asks when recall is down to half."),
    HLR("Duolingo's half-life regression, from the counts of passes and failures."),
    SPACED("Steers a forgetting rate by feedback, as a thermostat would.");

    private final String sentence;

    ModelKind(String sentence) {
        this.sentence = sentence;
    }

    /** Also by the names that srf and leaf use. */
    public static ModelKind named(String name) {
        return Words.oneOf(
                ModelKind.class,
                name.replace("@ig3/srf-scheduler", "srf")
                        .replaceFirst("(?i)^sm-?2", "sm2")
                        .replace("+c", "plus-custom")
                        .replace("+", "plus"),
                "The model");
    }

    public String label() {
        return Words.of(this);
    }

    public String sentence() {
        return sentence;
    }

    public IntervalModel create(Settings settings) {
        double retention = settings.get(Keys.PERCENT_CORRECT_TARGET) / 100;
        Function<Algorithm, IntervalModel> of =
                algorithm -> new AlgorithmModel(label(), algorithm, settings.get(Keys.MAX_INTERVAL));
        FsrsFormulas formulas = FsrsFormulas.of(settings.get(Keys.FSRS_PARAMETERS));
        return switch (this) {
            case FSRS ->
                settings.get(Keys.EARLY_RAMP)
                        ? of.apply(new EarlyRamp(formulas, retention))
                        : new FsrsModel(formulas, retention, settings.get(Keys.MAX_INTERVAL));
            case SRF ->
                settings.get(Keys.SAME_DAY_RETRY)
                        ? new SameDayRetry(SchedulerSettings.srf(settings))
                        : SchedulerSettings.srf(settings);
            case SM2 -> of.apply(new Sm2(Sm2.Variant.ACTIVE_RECALL));
            case SM2_SRS -> of.apply(new Sm2(Sm2.Variant.SRS));
            case SM2_LEAF -> of.apply(new Sm2(Sm2.Variant.LEAF));
            case SM2PLUS, SM2PLUS_CUSTOM -> of.apply(new Sm2Plus(this == SM2PLUS_CUSTOM));
            case LEITNER, SOFT_LEITNER, FIBONACCI, TANKI -> of.apply(Boxes.valueOf(name()));
            case SSRF -> of.apply(new Ssrf(4));
            case FLASHDOWN -> of.apply(new Flashdown(settings.get(Keys.CRAM_FACTOR)));
            case EBISU -> of.apply(new Ebisu());
            case HLR ->
                of.apply(new HalfLife(
                        settings.get(Keys.HLR_WEIGHTS).isEmpty()
                                ? HalfLife.DEFAULT_WEIGHTS
                                : settings.get(Keys.HLR_WEIGHTS),
                        retention));
            case SPACED -> of.apply(new Spaced());
        };
    }
}
