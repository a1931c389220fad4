package dev.reprise.storage.backup;

import static java.util.Objects.requireNonNullElse;

import dev.reprise.errors.NotFound;
import dev.reprise.errors.Refusal;
import dev.reprise.files.AtomicFile;
import dev.reprise.files.Disk;
import dev.reprise.storage.DataDirectory;
import dev.reprise.storage.DatabaseFile;
import dev.reprise.storage.JsonFile;
import dev.reprise.storage.WorkFolder;
import dev.reprise.tasks.Futures;
import dev.reprise.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes, lists and prunes the copies of the database in the backups folder. */
public final class Backups {
    /** The occasion of a backup that is never pruned, since it may hold reviews that no other has. */
    static final String RESTORE = "restore";

    private static final Duration STILL_FRESH = Duration.ofSeconds(5);

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HHmmss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    /** @param occasion why it was made, in a word */
    public record Backup(Path file, Instant made, String occasion) {
        public String name() {
            return String.valueOf(file.getFileName());
        }

        /** @param subject what was imported, if that is known */
        public String describeOccasion(@Nullable String subject) {
            return switch (occasion) {
                case "start" -> "At start";
                case "daily" -> "Daily";
                case "idle" -> "After a visit";
                case "manual" -> "By hand";
                case "import" -> subject == null ? "Before an import" : "Before importing " + subject;
                case "migration" -> "Before an upgrade";
                case "fix" -> "Before a check";
                case RESTORE -> "Before a restore";
                case "trash" -> "Before emptying the trash";
                default -> occasion;
            };
        }

        public long bytes() {
            return file.toFile().length();
        }
    }

    /** What each backup was made for, by its name. The names themselves stay plain, since scripts and other systems read them. */
    private record Subjects(Map<String, String> byBackup) {}

    private final JsonFile<Subjects> subjects;
    private final DataDirectory directory;
    private final Clock clock;
    private final Supplier<BackupRetention> retention;
    private final String prefix;

    public Backups(DataDirectory directory, Clock clock, Supplier<BackupRetention> retention) {
        this.directory = directory;
        this.clock = clock;
        this.retention = retention;
        subjects = new JsonFile<>(
                directory.root().resolve("backup-subjects.json"), Subjects.class, new Subjects(Map.of()), "Delete it.");
        prefix = String.valueOf(directory.database().getFileName()).replaceFirst("\\.db$", "") + "-";
    }

    /** Makes a backup. Older ones are pruned only after the new one has been checked. */
    public synchronized Path make(String occasion) {
        Path file = newPath(occasion + ".db");
        copyTo(file);
        prune(directory.backups());
        return file;
    }

    /** Makes a backup while other work is done, and keeps it only if that work succeeds. After long work it makes a fresh one. */
    public <T> T makeDuring(String occasion, String subject, Supplier<T> work) {
        try (WorkFolder workFolder = WorkFolder.create(directory)) {
            Path copy = workFolder.resolve("backup");
            CompletableFuture<Instant> copying = CompletableFuture.supplyAsync(() -> {
                copyTo(copy);
                return clock.instant();
            });
            T result;
            try {
                result = work.get();
            } finally {
                copying.handle((done, failure) -> true).join();
            }
            boolean stale = Futures.resultOf(copying).plus(STILL_FRESH).isBefore(clock.instant());
            noteSubject(stale ? make(occasion) : keep(copy, occasion), subject);
            return result;
        } catch (IOException e) {
            throw Refusal.of("Cannot write a backup to " + directory.backups(), e);
        }
    }

    public Map<String, String> subjects() {
        return subjects.read().byBackup();
    }

    private void noteSubject(Path backup, String subject) {
        subjects.change(old -> {
            Map<String, String> kept = new HashMap<>(old.byBackup());
            kept.keySet().retainAll(list().stream().map(Backup::name).toList());
            kept.put(String.valueOf(backup.getFileName()), Words.shortened(subject, 80));
            return new Subjects(kept);
        });
    }

    private synchronized Path keep(Path copy, String occasion) throws IOException {
        Path file = newPath(occasion + ".db");
        AtomicFile.move(copy, file);
        Disk.syncFolderOf(file);
        prune(directory.backups());
        return file;
    }

    public void copyTo(Path file) {
        try (WorkFolder workFolder = WorkFolder.create(directory)) {
            Path copy = workFolder.resolve("backup");
            new DatabaseFile(directory.database()).copyTo(copy);
            AtomicFile.move(copy, file);
            Disk.syncFolderOf(file);
        } catch (IOException e) {
            throw Refusal.of("Cannot write the backup " + file, e);
        }
    }

    /** Returns the backups, newest first. */
    public List<Backup> list() {
        return listIn(directory.backups());
    }

    public Backup named(String name) {
        return list().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new NotFound("There is no backup called " + name + "."));
    }

    void prune(Path folder) {
        retention
                .get()
                .outdated(
                        listIn(folder).stream()
                                .filter(backup -> !backup.occasion().equals(RESTORE))
                                .toList(),
                        clock.instant())
                .forEach(backup -> delete(backup.file()));
    }

    private List<Backup> listIn(Path folder) {
        Pattern name = Pattern.compile(Pattern.quote(prefix) + "(\\d{4}-\\d\\d-\\d\\dT\\d{6}\\.\\d{3}Z)-([a-z]+)\\.db");
        return Stream.of(requireNonNullElse(folder.toFile().list(), new String[0]))
                .sorted(Comparator.reverseOrder())
                .map(name::matcher)
                .filter(Matcher::matches)
                .map(found -> new Backup(
                        folder.resolve(found.group()), TIME.parse(found.group(1), Instant::from), found.group(2)))
                .toList();
    }

    /** Returns an unused path in the backups folder, whose name includes the current time. */
    public Path newPath(String ending) {
        try {
            Files.createDirectories(directory.backups());
        } catch (IOException e) {
            throw Refusal.of("Cannot create " + directory.backups(), e);
        }
        return Stream.iterate(clock.instant(), time -> time.plusMillis(1))
                .map(time -> directory.backups().resolve(prefix + TIME.format(time) + "-" + ending))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw Refusal.of("Cannot delete the old backup " + file, e);
        }
    }
}
