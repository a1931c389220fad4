package dev.reprise.settings;

import static dev.reprise.settings.ValueType.duration;
import static dev.reprise.settings.ValueType.number;
import static dev.reprise.settings.ValueType.oneOf;
import static dev.reprise.settings.ValueType.whole;

import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Every setting, with its default and its type. The names are srf's where it has one; docs/settings.md explains them. */
public final class Keys {
    private static final List<Setting<?>> ALL = new ArrayList<>();
    private static final ValueType<Long> INTERVAL = duration("1 second", "100 years");
    private static final ValueType<Double> FACTOR = number(0, 100);

    public static final Setting<Long> TARGET_STUDY_TIME =
            define("targetStudyTime", "30 minutes", duration("1 minute", "24 hours"));
    public static final Setting<Long> MIN_STUDY_TIME = define("minStudyTime", "20 minutes", duration("0", "24 hours"));
    public static final Setting<Integer> MAX_NEW_CARDS_PER_DAY = define("maxNewCardsPerDay", "20", whole(0, 1_000_000));
    public static final Setting<Long> MAX_VIEW_TIME =
            define("maxViewTime", "2 minutes", duration("1 second", "24 hours"));
    public static final Setting<ZoneId> TIME_ZONE =
            define("timeZone", ZoneId.systemDefault().getId(), ValueType.ZONE);
    public static final Setting<LocalTime> DAY_STARTS_AT = define("dayStartsAt", "04:00", ValueType.TIME_OF_DAY);

    public static final Setting<String> SCHEDULER = define("scheduler", "fsrs", oneOf("fsrs", "srf"));
    public static final Setting<String> REGULATOR = define("regulator", "budget", oneOf("budget", "srf", "fixed"));
    public static final Setting<String> BACKLOG_ORDER =
            define("backlogOrder", "faintest", oneOf("faintest", "freshest", "shortest", "oldest"));
    public static final Setting<Integer> LEECH_LAPSES = define("leechLapses", "8", whole(0, 1_000));
    public static final Setting<Double> PERCENT_CORRECT_TARGET = define("percentCorrectTarget", "90", number(50, 99));
    public static final Setting<Long> MAX_INTERVAL = define("maxInterval", "1 year", duration("1 day", "100 years"));
    public static final Setting<Long> SIBLING_GAP =
            define("minTimeBetweenRelatedCards", "1 hour", duration("0", "1 year"));
    public static final Setting<Double> PROBABILITY_OLDEST_DUE = define("probabilityOldestDue", "0.2", number(0, 1));
    public static final Setting<Long> LEARNING_THRESHOLD = define("learningThreshold", "1 week", INTERVAL);
    public static final Setting<Long> MATURE_THRESHOLD = define("matureThreshold", "21 days", INTERVAL);

    public static final Setting<String> THEME = define("theme", "system", oneOf("system", "light", "dark"));
    public static final Setting<Boolean> REMOTE_IMAGES = define("remoteImages", "false", ValueType.YES_OR_NO);
    public static final Setting<List<String>> ALLOWED_HOSTS = define("allowedHosts", "", ValueType.NAMES);

    static final Setting<Double> ERROR_SENSITIVITY = define("studyTimeErrorSensitivity", "1", FACTOR);
    static final Setting<Double> DECAY_FACTOR = define("decayFactor", "0.95", number(0, 1));
    static final Setting<Double> WEIGHT_FAIL = define("weightFail", "0", FACTOR);
    static final Setting<Double> WEIGHT_HARD = define("weightHard", "1", FACTOR);
    static final Setting<Double> WEIGHT_GOOD = define("weightGood", "1.5", FACTOR);
    static final Setting<Double> WEIGHT_EASY = define("weightEasy", "2", FACTOR);
    static final Setting<Double> FAIL_FACTOR = define("failFactor", "0.5", FACTOR);
    static final Setting<Long> FAIL_LEARNING_MAX = define("failLearningMaxInterval", "1 day", INTERVAL);
    static final Setting<Long> FAIL_MAX = define("failMaxInterval", "1 week", INTERVAL);
    static final Setting<Double> HARD_FACTOR = define("hardFactor", "0.8", FACTOR);
    static final Setting<Long> HARD_LEARNING_MAX = define("hardLearningMaxInterval", "1 week", INTERVAL);
    static final Setting<Long> HARD_MAX = define("hardMaxInterval", "1 month", INTERVAL);
    static final Setting<Double> GOOD_FACTOR = define("goodFactor", "1", FACTOR);
    static final Setting<Double> GOOD_MIN_FACTOR = define("goodMinFactor", "1", FACTOR);
    static final Setting<Long> GOOD_MIN = define("goodMinInterval", "30 seconds", INTERVAL);
    static final Setting<Long> GOOD_MAX = define("maxGoodInterval", "1 year", INTERVAL);
    static final Setting<Double> EASY_FACTOR = define("easyFactor", "1.5", FACTOR);
    static final Setting<Long> EASY_MIN = define("easyMinInterval", "1 day", INTERVAL);
    static final Setting<Long> EASY_MAX = define("maxEasyInterval", "1 year", INTERVAL);
    static final Setting<Integer> RECENT_INTERVAL_WINDOW = define("recentIntervalWindow", "3", whole(1, 100));
    static final Setting<Double> SENSITIVITY = define("percentCorrectSensitivity", "0.00001", number(0, 1));
    public static final Setting<Long> PERCENT_CORRECT_WINDOW = define("percentCorrectWindow", "1 month", INTERVAL);
    static final Setting<Integer> MIN_PERCENT_CORRECT_COUNT =
            define("minPercentCorrectCount", "10", whole(0, 1_000_000));

    private Keys() {}

    static List<Setting<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    /** Case and underscores do not matter, so an environment variable can be written in its usual style. */
    static Optional<Setting<?>> find(String name) {
        String wanted = name.replace("_", "");
        return ALL.stream()
                .filter(setting -> setting.key().equalsIgnoreCase(wanted))
                .findFirst();
    }

    private static <T> Setting<T> define(String key, String fallback, ValueType<T> type) {
        Setting<T> setting = new Setting<>(key, fallback, type);
        ALL.add(setting);
        return setting;
    }
}
