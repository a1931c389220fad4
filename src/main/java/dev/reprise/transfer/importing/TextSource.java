package dev.reprise.transfer.importing;

import dev.reprise.errors.Refusal;
import dev.reprise.files.DecodedText;
import dev.reprise.files.LegacyEncoding;
import dev.reprise.render.markup.MediaKind;
import dev.reprise.transfer.stream.ContentSink;
import dev.reprise.transfer.stream.ImportOptions;
import dev.reprise.transfer.stream.MediaSink;
import dev.reprise.transfer.stream.Source;
import dev.reprise.transfer.stream.TextBatch;
import dev.reprise.transfer.stream.TextEntry;
import dev.reprise.transfer.table.Workbook;
import dev.reprise.transfer.text.DeckFile;
import dev.reprise.transfer.text.DeckFolder;
import dev.reprise.transfer.text.Findings;
import dev.reprise.transfer.text.TextLimits;
import dev.reprise.transfer.text.formats.TextFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A source made of text files and tables. Each file is parsed as it is added, before the import writes anything. */
public final class TextSource implements Source {

    /** In a folder, these files and media never hold cards, so they are not reported as skipped. */
    private static final Pattern ACCESSORY = Pattern.compile("(?i).*\\.(pdf|fdr|tex|db(-wal|-shm|-journal)?)");

    /** The command's flag for an option, as a message gives it in brackets. */
    private static final Pattern FLAG = Pattern.compile(" \\(--[a-z-]+\\)");

    /** @param format null for a file that holds no cards */
    public record ReadFile(
            DeckFile file, String shownName, @Nullable TextFormat format) {}

    private final String name;
    private final DeckFolder folder;
    private final Predicate<String> covers;
    private final TextBatch.Kind kind;
    private final List<ReadFile> files = new ArrayList<>();
    private boolean remembersChoices;
    private boolean uploaded;

    public TextSource(String name, DeckFolder folder, Predicate<String> covers, TextBatch.Kind kind) {
        this.name = name;
        this.folder = folder;
        this.covers = covers;
        this.kind = kind;
    }

    /** @param alone whether the file was given by itself rather than in its folder */
    public void read(String relative, Path path, boolean alone) throws IOException {
        if (!alone && isAccessory(relative)) {
            return;
        }
        String shown =
                alone ? name : kind == TextBatch.Kind.LINKED ? relative : name.replaceFirst("/+$", "") + "/" + relative;
        DeckFile bare = new DeckFile(folder, relative, "", alone);
        if (!alone && !TextFormat.mayHoldCards(bare)) {
            files.add(new ReadFile(bare, shown, null));

        } else if (ZipKind.of(path) == ZipKind.WORKBOOK) {
            Workbook.read(bare, path);
            files.add(new ReadFile(bare, shown, TextFormat.TABLE));
        } else if (isOverLimit(bare, path)) {
            files.add(new ReadFile(bare, shown, null));
        } else {
            String encoding = folder.options().encoding();
            Optional<DecodedText> decoded =
                    DecodedText.of(Files.readAllBytes(path), encoding == null ? null : DecodedText.charset(encoding));
            if (decoded.isEmpty() && TextFormat.isNamedAsText(bare)) {
                bare.problem(
                        null,
                        "This is not plain text: it holds zero bytes or other control characters. Save it again as UTF-8.");
            }
            files.add(decoded.map(text -> read(relative, text, shown, alone)).orElse(new ReadFile(bare, shown, null)));
        }
    }

    public static boolean isAccessory(String path) {
        return MediaKind.isMedia(path) || ACCESSORY.matcher(path).matches();
    }

    public List<ReadFile> files() {
        return files;
    }

    ImportOptions options() {
        return folder.options();
    }

    /** Returns the keys by which its files are known across imports. */
    List<String> keys() {
        return files.stream()
                .map(ReadFile::file)
                .filter(file -> file.isAlone() || !file.found().entries().isEmpty())
                .map(file -> folder.keyOf(file.path()))
                .toList();
    }

    void markAsUploaded() {
        uploaded = true;
    }

    void noteRememberedChoices() {
        remembersChoices = true;
    }

    boolean hasContent() {
        return files.stream().anyMatch(read -> read.file().found().hasContent());
    }

    /** Refuses a source that has no usable content, and gives its first problem as the reason. */
    void requireCards() {
        if (!hasContent()) {
            throw new Refusal(
                    problems().stream()
                            .findFirst()
                            .map(ImportReport.Problem::describe)
                            .orElse(
                                    worded(
                                            name
                                                    + ": No cards were found. This is not an Anki package, a table or a format of text cards that Reprise knows. For a list, say what is between its cells (--separator).")));
        }
    }

    public List<ImportReport.Problem> problems() {
        return files.stream()
                .flatMap(read -> read.file().found().problems().stream()
                        .map(problem ->
                                new ImportReport.Problem(read.shownName(), problem.line(), worded(problem.message()))))
                .toList();
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (remembersChoices) {
            notes.add(name + ": Read with the choices of its last import.");
        }
        for (ReadFile read : files) {
            read.file().found().notes().forEach(note -> notes.add(read.shownName() + ": " + worded(note)));
            if (read.file().isSkipped()) {
                notes.add(read.shownName() + ": Skipped, since it holds no cards.");
            }
        }
        return notes;
    }

    List<TextEntry> entries() {
        return files.stream()
                .flatMap(read -> read.file().found().entries().stream())
                .toList();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void readMedia(MediaSink sink) throws IOException {
        int done = 0;
        for (Map.Entry<Path, String> media : folder.media().names().entrySet()) {
            try (InputStream in = Files.newInputStream(media.getKey())) {
                sink.file(
                        media.getValue(),
                        in,
                        (double) ++done / folder.media().names().size());
            }
        }
    }

    @Override
    public Set<String> missingMedia() {
        return folder.media().missing();
    }

    @Override
    public boolean restoresTrash() {
        return kind != TextBatch.Kind.LINKED;
    }

    @Override
    public void readContent(ContentSink sink) {
        problems().forEach(problem -> sink.problem(problem.file(), problem.line(), problem.message()));
        notes().forEach(sink::note);
        files.forEach(read -> read.file().found().decks().forEach(sink::deck));
        files.forEach(read -> read.file().found().extensions().forEach(sink::extend));
        sink.entries(batch());
    }

    TextBatch batch() {
        return new TextBatch(entries(), kind, folder.keyOf(""), covers, folder.options());
    }

    /** Only the command has flags, so they are left out for an upload and for a linked folder. */
    private String worded(String message) {
        return kind == TextBatch.Kind.LINKED || uploaded ? FLAG.matcher(message).replaceAll("") : message;
    }

    private ReadFile read(String relative, DecodedText text, String shown, boolean alone) {
        DeckFile file = new DeckFile(folder, relative, Normalizer.normalize(text.text(), Normalizer.Form.NFC), alone);
        if (file.hasMergeConflict()) {
            file.problem(
                    file.maskedLines().indexOf("<{7} .*", 0) + 1,
                    "This file has a merge conflict, so it was not read. Resolve the conflict.");
            return new ReadFile(file, shown, null);
        }
        Optional<TextFormat> format = TextFormat.of(file);
        format.ifPresent(found -> found.read(file));
        if (!file.found().entries().isEmpty()) {
            noteEncoding(file, text);
        }
        return new ReadFile(file, shown, format.orElse(null));
    }

    private static void noteEncoding(DeckFile file, DecodedText text) {
        LegacyEncoding.Doubt doubt = text.doubt();
        if (doubt != null) {
            file.problem(
                    doubt.line(),
                    "The file is not UTF-8, and too short to tell its encoding. A word here could be "
                            + doubt.readings()
                            + ". The first was taken. If that is wrong, name the encoding (--encoding).");
        } else if (text.guessed() != null) {
            file.note("Read as " + text.guessed()
                    + ", since it is not UTF-8. If letters look wrong, name the encoding (--encoding).");
        }
        text.firstDamagedLine()
                .ifPresent(
                        line -> file.note(
                                "Line " + line
                                        + " is the first with a character that could not be read, which shows as \uFFFD. Type it again."));
    }

    /**
     * Returns whether a file exceeds the text limits. In a folder, this is reported as a problem only if the file's
     * extension marks it as text.
     */
    private static boolean isOverLimit(DeckFile file, Path path) throws IOException {
        Optional<Findings.Problem> excess = TextLimits.exceededBy(path);
        excess.filter(any -> file.isAlone() || TextFormat.isNamedAsText(file))
                .ifPresent(problem -> file.problem(problem.line(), problem.message()));
        return excess.isPresent();
    }
}
