package dev.reprise.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.options.ColorScheme;
import dev.reprise.collection.cards.CardListing;
import dev.reprise.support.InBrowser;
import dev.reprise.support.OwnServer;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.TextFiles;
import dev.reprise.transfer.importing.Importer;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EveryPageTest extends InBrowser {
    /** The other browser tests run in a learner's account too, but most without the service worker. */
    @ParameterizedTest
    @CsvSource({"1280, LIGHT", "360, DARK"})
    void passesAxeFitsAndLogsNoError(int width, ColorScheme scheme) throws IOException {
        page = newPage(
                new Browser.NewContextOptions().setViewportSize(width, 720).setColorScheme(scheme));
        List<String> errors = new ArrayList<>();
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                errors.add(page.url() + ": " + message.text());
            }
        });
        visit("/");
        learner.bean(Importer.class).importSample();
        learner.imports(new TextFiles(folder)
                .write("A deck whose name is far longer than a phone is wide.csv", "[sound:a.mp3],b\n"));
        learner.studyDay();
        learner.clock.advance(Duration.ofDays(21));
        CardListing card = learner.cards().get(0);
        installWorker();
        for (String path : List.of(
                "/",
                "/study",
                "/practice",
                "/add",
                "/draft",
                "/edit/" + card.fieldsetId(),
                "/cards/" + card.id(),
                "/browse",
                "/decks",
                "/stats",
                "/scheduler",
                "/import",
                "/export",
                "/settings",
                "/help",
                "/shared",
                "/offline",
                "/admin",
                "/admin/templatesets",
                "/admin/templates",
                "/admin/fieldsets",
                "/admin/templateset?set=" + learner.number("SELECT min(id) FROM templatesets"))) {
            visit(path);
        }
        assertThat(errors).isEmpty();
    }

    @Test
    @OwnServer
    void thePagesThatDifferForAnAdministrator() throws IOException {
        learner.imports(PackageBuilder.basic(2));
        installWorker();
        for (String path : List.of("/accounts", "/import", "/settings", "/admin")) {
            visit(path);
        }
    }

    private void visit(String path) throws IOException {
        open(path);
        pause();
        assertAccessible();
    }
}
