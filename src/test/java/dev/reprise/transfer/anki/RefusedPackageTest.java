package dev.reprise.transfer.anki;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reprise.errors.Refusal;
import dev.reprise.stats.CollectionSummary;
import dev.reprise.storage.Database;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.WithLearner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RefusedPackageTest extends WithLearner {
    private final PackageBuilder deck = PackageBuilder.basic(3).media("a.png", "picture");

    @Test
    void truncated() throws IOException {
        byte[] whole = Files.readAllBytes(deck.write(folder.resolve("whole.apkg")));
        assertRefused("cut short", Files.write(folder.resolve("cut.apkg"), Arrays.copyOf(whole, whole.length / 2)));
    }

    @Test
    void foreign() throws IOException {
        assertRefused(
                "not an Anki package", Files.write(folder.resolve("photo.apkg"), new byte[] {-1, -40, -1, 0, 0, 1}));
        assertRefused("empty", Files.createFile(folder.resolve("empty.apkg")));
        assertRefused("no such file", folder.resolve("absent.apkg"));
        assertRefused(
                "not an Anki package", PackageBuilder.zip(folder.resolve("other.apkg"), Map.of("a.bin", new byte[9])));
    }

    @ParameterizedTest
    @ValueSource(strings = {"../outside.png", "..", "sub/a.png", "..\\outside.png"})
    void mediaNameThatLeavesTheFolder(String name) {
        assertRefused("leave the media folder", deck.media(name, "x").write(folder.resolve("deck.apkg")));
    }

    @Test
    void damagedDatabaseNeverFallsBackToTheDecoy() {
        assertRefused("damaged", changed(PackageBuilder.Layout.ANKI21, "collection.anki21", new byte[4_096]));
    }

    @Test
    void newerVersion() {
        assertRefused("too new", changed(PackageBuilder.Layout.ANKI21B, "meta", new byte[] {8, 4}));
    }

    @Test
    void damagedMediaFileAfterAGoodOne() {
        deck.media("b.png", "second");
        assertRefused("cannot be unpacked", changed(PackageBuilder.Layout.ANKI21B, "1", new byte[99]));
    }

    @Test
    void noteOverTheLimit() {
        assertRefused(
                "over the limit",
                deck.note(PackageBuilder.BASIC, "x".repeat(21 << 20), "").write(folder.resolve("deck.apkg")));
    }

    @Test
    void oneBadFileKeepsTheOthersOut() throws IOException {
        assertRefused(
                "bad.apkg",
                deck.write(folder.resolve("good.apkg")),
                Files.writeString(folder.resolve("bad.apkg"), "PK"));
    }

    @Test
    void failureAtTheLastWriteTakesBackCardsAndMedia() {
        learner.bean(Database.class)
                .sql("CREATE TRIGGER fail BEFORE INSERT ON media BEGIN SELECT raise(ABORT, 'no room'); END")
                .update();
        assertThatThrownBy(() -> learner.imports(deck)).hasMessageContaining("no room");
        assertUnchanged();
    }

    private Path changed(PackageBuilder.Layout layout, String entry, byte[] content) {
        Map<String, byte[]> entries = deck.entries(layout);
        entries.put(entry, content);
        return PackageBuilder.zip(folder.resolve("deck.apkg"), entries);
    }

    private void assertRefused(String cause, Path... files) {
        assertThatThrownBy(() -> learner.imports(files))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
        assertUnchanged();
    }

    private void assertUnchanged() {
        assertThat(learner.summary()).isEqualTo(new CollectionSummary(0, 0, 0, 0, 0, 0, 0, 0, Map.of(), 0));
        assertThat(learner.directory.resolve("media")).isEmptyDirectory();
        assertThat(learner.directory.resolve("tmp")).isDirectoryNotContaining(Files::isDirectory);
    }
}
