package dev.reprise.settings;

import static java.util.Objects.requireNonNull;

import dev.reprise.Refusal;
import dev.reprise.scheduling.StudyDays;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The settings in force. Later wins: defaults, what was saved on the pages, REPRISE_* variables, flags. */
public final class Settings {
    private static final String VARIABLE_PREFIX = "REPRISE_";

    /** A value that the pages cannot change. */
    private record Locked(String text, String origin) {}

    private final SavedSettings saved;
    private final Map<String, Locked> locked = new HashMap<>();
    private volatile Map<String, Object> values;

    /** @param flags values by key, each given as {@code --key} */
    public Settings(Path directory, Map<String, String> environment, Map<String, String> flags) {
        saved = new SavedSettings(directory.resolve("settings.json"));
        environment.forEach((name, text) -> {
            if (name.toUpperCase(Locale.ROOT).startsWith(VARIABLE_PREFIX)) {
                Keys.find(name.substring(VARIABLE_PREFIX.length()))
                        .ifPresent(setting -> locked.put(setting.key(), new Locked(text, name)));
            }
        });
        flags.forEach((key, text) -> locked.put(key, new Locked(text, "--" + key)));
        values = resolve(saved.read());
    }

    private Settings(Settings base, Map<String, String> flags) {
        saved = base.saved;
        locked.putAll(base.locked);
        flags.forEach((key, text) -> locked.put(key, new Locked(text, "An option")));
        values = resolve(saved.read());
    }

    @SuppressWarnings("unchecked") // Each value was parsed by the type of its own setting.
    public <T> T get(Setting<T> setting) {
        return (T) requireNonNull(values.get(setting.key()));
    }

    /** The variable or flag that fixes a setting, if one does. */
    public Optional<String> lockedBy(Setting<?> setting) {
        return Optional.ofNullable(locked.get(setting.key())).map(Locked::origin);
    }

    /** Stores a value and applies it at once. */
    public synchronized void save(Setting<?> setting, String text) {
        lockedBy(setting).ifPresent(origin -> {
            throw new Refusal(setting.key() + " is set by " + origin + ". Change it there.");
        });
        setting.parse(text, "Not saved");
        Map<String, String> changed = saved.read();
        changed.put(setting.key(), text);
        Map<String, Object> resolved = resolve(changed);
        saved.write(changed);
        values = resolved;
    }

    /** A copy with other values, which is never saved. */
    public Settings with(Map<String, String> flags) {
        return new Settings(this, flags);
    }

    public StudyDays studyDays() {
        return new StudyDays(get(Keys.TIME_ZONE), get(Keys.DAY_STARTS_AT));
    }

    private Map<String, Object> resolve(Map<String, String> savedValues) {
        Map<String, Object> resolved = new HashMap<>();
        for (Setting<?> setting : Keys.all()) {
            Locked fixed = locked.get(setting.key());
            String savedText = savedValues.getOrDefault(setting.key(), setting.fallback());
            resolved.put(
                    setting.key(),
                    fixed == null
                            ? setting.parse(savedText, saved.file().toString())
                            : setting.parse(fixed.text(), fixed.origin()));
        }
        return resolved;
    }
}
