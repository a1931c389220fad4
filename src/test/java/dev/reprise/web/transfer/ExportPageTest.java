package dev.reprise.web.transfer;

import static dev.reprise.support.PackageBuilder.BASIC;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.options.SelectOption;
import dev.reprise.support.InBrowser;
import dev.reprise.support.Learner;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.Samples;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ExportPageTest extends InBrowser {
    @Test
    void deckIsDownloadedAsAPackage() throws IOException {
        learner.imports(PackageBuilder.basic(2).deck("猫 \"cats\"").note(BASIC, "neko", "cat"));
        open("/export");
        assertAccessible();
        page.selectOption("select", new SelectOption().setLabel("猫 \"cats\""));
        Download download =
                page.waitForDownload(() -> page.getByText("Download").click());
        assertThat(download.suggestedFilename()).isEqualTo("猫 cats 2026-03-02.apkg");
        assertThat(learner.imports(download.path()).unchanged().fieldsets()).isEqualTo(1);
    }

    @Test
    void aRefusalIsAMessageOnTheForm() {
        expectFailures("400 /api/v1/export/check");
        learner.imports(new PackageBuilder().deck("Cats").note(BASIC, "neko", "cat"));
        open("/export");
        page.selectOption("select", new SelectOption().setLabel("Cats"));
        page.locator("[value=colpkg]").evaluate("choice => choice.checked = true");
        page.getByText("Download").click();
        see("#export output").containsText("For a part, export an .apkg.");
        see("#export output").not().containsText("--");
    }

    @Test
    void anAppInstalledOnAnIphoneSharesTheFile() {
        learner.imports(PackageBuilder.basic(1));
        page.addInitScript(
                "navigator.standalone = true; navigator.share = async ({files}) => { window.shared = files[0].name; };");
        open("/export");
        page.getByText("Download").click();
        page.waitForCondition(() -> "Reprise 2026-03-02.apkg".equals(page.evaluate("window.shared")));
        assertThat(page.url()).endsWith("/export");
    }

    @Test
    void markdownComesAsAZipThatCanBeImported() throws IOException {
        learner.imports(new PackageBuilder()
                .deck("猫")
                .note(BASIC, "<img src=a.svg>", "cat")
                .media("a.svg", Samples.WHITE_SVG));
        open("/export");
        page.check("[value=markdown]");
        Download download =
                page.waitForDownload(() -> page.getByText("Download").click());
        assertThat(download.suggestedFilename()).isEqualTo("Reprise 2026-03-02.zip");
        download.saveAs(folder.resolve("cards.zip"));
        try (Learner other = new Learner(folder.resolve("other"))) {
            assertThat(other.imports(folder.resolve("cards.zip")).problems()).isEmpty();
            assertThat(other.cards("deck:*猫 cat")).hasSize(1);
            assertThat(other.summary().media()).isEqualTo(1);
        }
    }
}
