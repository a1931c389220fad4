package dev.reprise.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.reprise.errors.Forbidden;
import dev.reprise.errors.Refusal;
import dev.reprise.files.AtomicFile;
import dev.reprise.scheduling.StudyDays;
import dev.reprise.scheduling.plugin.Plugin;
import dev.reprise.scheduling.regulation.Budget;
import dev.reprise.text.Json;
import dev.reprise.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The settings in force. Values saved on the pages override the defaults, and the {@link Overrides} override both. */
public final class Settings {
    public static final String FILE = "settings.json";

    private static final int LONGEST_VALUE = 10_000;

    /** @param defaults those that the collection and its aim put in place of the settings' own */
    private record State(Map<String, String> saved, Map<String, String> defaults, Map<String, Object> values) {}

    /** What the settings of a further account take from those of the server. */
    private record Member(Settings server, boolean admin) {}

    private final Path file;
    private final @Nullable Member member;
    private final Map<String, Overrides.Value> locked;
    private volatile String defaultAim;
    private volatile State state;

    public Settings(Path directory, Overrides overrides) {
        this(directory.resolve(FILE), overrides.values(), LearnerKeys.AIM.fallback(), null);
    }

    private Settings(Path file, Map<String, Overrides.Value> locked, String defaultAim, @Nullable Member member) {
        this.member = member;
        this.defaultAim = defaultAim;
        this.file = file;
        this.locked = Map.copyOf(locked);
        state = resolve(readSaved());
    }

    /**
     * Returns the settings of a further account. It shares the server's own, and whatever overrides a learner's setting here is
     * only a default there.
     */
    public Settings ofAccount(Path directory, Overrides flags, boolean admin) {
        return new Settings(
                directory.resolve(FILE), flags.values(), LearnerKeys.AIM.fallback(), new Member(this, admin));
    }

    /** Returns whether the learner may see and change a setting. */
    public boolean isOffered(Setting<?> setting) {
        return setting.scope() == Scope.LEARNER || member == null || member.admin();
    }

    public void requireOffered(Setting<?> setting) {
        if (!isOffered(setting)) {
            throw new Forbidden("change " + setting.key());
        }
    }

    public static Setting<?> named(String name) {
        return KeyNames.find(name)
                .orElseThrow(() -> new Refusal(KeyNames.complaint(name).orElse(name + " has no effect.")));
    }

    @SuppressWarnings("unchecked") // Each value was parsed by the type of its own setting.
    public <T> T get(Setting<T> setting) {
        return (T) requireNonNull(holderOf(setting).state.values().get(setting.key()));
    }

    /** Returns a setting's value as it was written. */
    public String text(Setting<?> setting) {
        Settings holder = holderOf(setting);
        Overrides.Value fixed = holder.locked.get(setting.key());
        return fixed == null ? holder.state.saved().getOrDefault(setting.key(), fallback(setting)) : fixed.text();
    }

    /** Returns the value that a setting has if it is neither saved nor overridden. It can depend on the aim. */
    public String fallback(Setting<?> setting) {
        return state.defaults().getOrDefault(setting.key(), setting.fallback());
    }

    public Aim aim() {
        return Words.oneOf(Aim.class, get(LearnerKeys.AIM), "The aim");
    }

    /** Takes the default aim from the collection that has been opened. */
    public synchronized void useDefaultAim(Optional<String> ofCollection) {
        defaultAim = ofCollection.orElse(LearnerKeys.AIM.fallback());
        state = resolve(state.saved());
    }

    /** Returns whether a setting is neither saved nor overridden. */
    public boolean isDefault(Setting<?> setting) {
        return lockedBy(setting).isEmpty() && !holderOf(setting).state.saved().containsKey(setting.key());
    }

    /** Returns the file, variable or flag that overrides a setting, if any. */
    public Optional<String> lockedBy(Setting<?> setting) {
        return Optional.ofNullable(holderOf(setting).locked.get(setting.key())).map(Overrides.Value::origin);
    }

    /** Stores a value and applies it at once. An empty value restores the default. */
    public void save(Setting<?> setting, String text) {
        save(Map.of(setting.key(), text));
    }

    /** Stores several values by key. If one is refused, none is stored. */
    public synchronized void save(Map<String, String> texts) {
        Map<String, String> saved = readSaved();
        Map<String, String> ofServer = new HashMap<>();
        texts.forEach((name, text) -> {
            Setting<?> setting = named(name);
            requireOffered(setting);
            if (text.length() > LONGEST_VALUE) {
                throw new Refusal(setting.key() + " is limited to " + Words.number(LONGEST_VALUE) + " characters.");
            }
            if (isShared(setting)) {
                ofServer.put(name, text);
                return;
            }
            lockedBy(setting).ifPresent(origin -> {
                throw new Refusal(setting.key() + " is set by " + origin + ". Change it there.");
            });
            if (Plugin.isNamedBy(text)) {
                throw new Refusal(
                        "A plug-in is code, so only --scheduler, a variable or a configuration file can name one.");
            }
            saved.remove(setting.key());
            if (!text.isBlank()) {
                setting.parse(text, "Not saved");
                saved.put(setting.key(), text.strip());
            }
        });
        State changed = resolve(saved);
        if (member != null && !ofServer.isEmpty()) {
            member.server().save(ofServer);
        }
        try {
            AtomicFile.write(
                    file,
                    out -> out.write(
                            (Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(saved) + "\n")
                                    .getBytes(UTF_8)));
        } catch (IOException e) {
            throw Refusal.of("Cannot save " + file, e);
        }
        state = changed;
    }

    /** Takes over the learner's settings from the file of an archive. The server's own settings stay as they are. */
    public void adoptFrom(Path archived) {
        Map<String, String> theirs = ConfigFile.read(archived);
        Map<String, String> adopted = new HashMap<>();
        for (Setting<?> setting : SettingKeys.all()) {
            String text = theirs.getOrDefault(setting.key(), "");
            if (setting.scope() == Scope.LEARNER && canSave(setting.key(), text)) {
                adopted.put(setting.key(), text);
            }
        }
        save(adopted);
    }

    /**
     * Returns whether {@link #save} may store the value: the setting is not overridden, and the text names no plug-in.
     */
    public boolean canSave(String key, String text) {
        return lockedBy(named(key)).isEmpty() && !Plugin.isNamedBy(text);
    }

    /** Returns a supplier that caches its value until a setting changes. */
    @SuppressWarnings("ReferenceEquality") // A state is replaced and never modified, so comparing references is enough.
    public <T> Supplier<T> derived(Supplier<T> make) {
        AtomicReference<Map.@Nullable Entry<State, T>> last = new AtomicReference<>();
        return () -> {
            State now = state;
            Map.Entry<State, T> known = last.get();
            if (known == null || known.getKey() != now) {
                known = Map.entry(now, make.get());
                last.set(known);
            }
            return known.getValue();
        };
    }

    /** Loads the values that another process has saved. */
    public synchronized void reload() {
        Map<String, String> saved = readSaved();
        if (!saved.equals(state.saved())) {
            state = resolve(saved);
        }
    }

    /** Returns a copy in which the given values, by key, override the others. */
    public Settings with(Map<String, String> texts) {
        Map<String, Overrides.Value> changed = new HashMap<>(locked);
        texts.forEach((key, text) -> changed.put(key, new Overrides.Value(text, "An option")));
        return new Settings(file, changed, defaultAim, member);
    }

    public long budgetMinutes() {
        return Math.round(get(LearnerKeys.TARGET_STUDY_TIME) / 60.0);
    }

    public Budget budget() {
        return new Budget(get(LearnerKeys.TARGET_STUDY_TIME), get(LearnerKeys.WEEKDAY_MINUTES));
    }

    public StudyDays studyDays() {
        return new StudyDays(get(LearnerKeys.TIME_ZONE), get(LearnerKeys.DAY_STARTS_AT));
    }

    /** Each collection has its own linked folder, but the server's other settings are the same for all. */
    private boolean isShared(Setting<?> setting) {
        return member != null
                && setting.scope() == Scope.SERVER
                && !ServerKeys.ofLinkedFolder().contains(setting);
    }

    private Settings holderOf(Setting<?> setting) {
        return member != null && isShared(setting) ? member.server() : this;
    }

    private Map<String, String> readSaved() {
        Map<String, String> saved = new TreeMap<>(Files.exists(file) ? ConfigFile.read(file) : Map.of());
        // A learner's file can come from an archive that they made, so it may name no path and no code.
        if (member != null && !member.admin()) {
            ServerKeys.ofLinkedFolder().forEach(setting -> saved.remove(setting.key()));
            saved.values().removeIf(Plugin::isNamedBy);
        }
        return saved;
    }

    private State resolve(Map<String, String> saved) {
        Map<String, String> defaults = new HashMap<>(Map.of(LearnerKeys.AIM.key(), defaultAim));
        if (member != null) {
            member.server().locked.forEach((key, value) -> {
                if (named(key).scope() == Scope.LEARNER) {
                    defaults.put(key, value.text());
                }
            });
        }
        Aim aim = Words.oneOf(Aim.class, valueOf(LearnerKeys.AIM, saved, defaults), "The aim");
        aim.defaults(valueOf(LearnerKeys.REGULATOR, saved, defaults).equals("budget"))
                .forEach(defaults::putIfAbsent);
        Map<String, Object> values = new HashMap<>();
        SettingKeys.all().forEach(setting -> values.put(setting.key(), valueOf(setting, saved, defaults)));
        return new State(saved, defaults, values);
    }

    private <T> T valueOf(Setting<T> setting, Map<String, String> saved, Map<String, String> defaults) {
        String unlocked = saved.getOrDefault(setting.key(), defaults.getOrDefault(setting.key(), setting.fallback()));
        Overrides.Value value = locked.getOrDefault(setting.key(), new Overrides.Value(unlocked, file.toString()));
        return setting.parse(value.text(), value.origin());
    }
}
