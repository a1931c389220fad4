package dev.reprise.web.ankiconnect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.collection.cards.CardListing;
import dev.reprise.collection.decks.Deck;
import dev.reprise.collection.decks.Decks;
import dev.reprise.support.Launched;
import dev.reprise.support.OwnServer;
import dev.reprise.support.Programs;
import dev.reprise.support.Samples;
import dev.reprise.support.TextFiles;
import dev.reprise.support.WithServer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Runs the real yanki against the listener. */
@OwnServer
@Tag("slow")
class YankiTest extends WithServer {
    private String listener;

    @Test
    void aFirstSyncAnUnchangedOneAndOneWithEditsMovesDeletionsAndMedia() throws Exception {
        Assumptions.assumeTrue(Files.isDirectory(Path.of("node_modules/yanki")), "Run npm ci for yanki.");
        listener = server.listenFor("main");
        TextFiles notes = new TextFiles(folder.resolve("notes"));
        Path dog = notes.write("Spanish/Animals/dog.md", "perro\n\n---\n\ndgo\n");
        Path cat = notes.write("Spanish/Animals/cat.md", "gato\n\n---\n\ncat\n");
        Path city = notes.write("Places/city.md", "The capital of Peru is ~~Lima~~.\n");
        Path map = notes.write("Maps/map.md", "![](old.svg)\n\n---\n\nA map\n");
        notes.write("Maps/old.svg", Samples.WHITE_SVG);

        assertThat(sync(notes).findValuesAsString("action"))
                .containsOnly("created")
                .hasSize(4);
        learner.studyDay();
        List<String> studied = learner.rows("SELECT * FROM revlog");
        assertThat(sync(notes).findValuesAsString("action"))
                .containsOnly("unchanged")
                .hasSize(4);

        Files.writeString(
                dog,
                Files.readString(dog)
                        .replace("dgo", "dog ![](dog.svg)")
                        .replace("perro\n\n---", "perro\n\n---\n\n---"));
        notes.write("Spanish/Animals/dog.svg", Samples.WHITE_SVG.replace("white", "brown"));
        Files.move(cat, notes.root().resolve("Spanish/cat.md"));
        Files.writeString(city, Files.readString(city).replace("Peru", "Perú"));
        Files.delete(map);
        assertThat(sync(notes).findValuesAsString("action"))
                .containsExactlyInAnyOrder("updated", "updated", "updated", "deleted");

        assertThat(learner.cards())
                .extracting(CardListing::deck)
                .containsExactlyInAnyOrder("Places", "Spanish", "Spanish::Animals", "Spanish::Animals");
        assertThat(learner.cards("Perú"))
                .singleElement()
                .satisfies(card -> assertThat(card.reviews()).isPositive());
        assertThat(learner.rows("SELECT * FROM revlog")).isNotEmpty().isEqualTo(studied);
        assertThat(learner.cards("is:trashed")).hasSize(1);
        assertThat(learner.bean(Decks.class).listed()).extracting(Deck::name).doesNotContain("Maps");
        assertThat(learner.directory.resolve("media").toFile().listFiles())
                .singleElement(InstanceOfAssertFactories.FILE)
                .content()
                .contains("brown");
        assertThat(learner.directory.resolve("media-trash").toFile().list()).hasSize(1);
    }

    private JsonNode sync(TextFiles notes) throws Exception {
        try (Launched yanki = new Launched(
                folder,
                Map.of(),
                Programs.find("node"),
                Path.of("node_modules/.bin/yanki").toAbsolutePath(),
                "sync",
                notes.root(),
                "--json",
                "--anki-connect",
                listener)) {
            return yanki.finish().json().get("synced");
        }
    }
}
