package dev.reprise.web.transfer;

import static dev.reprise.support.PackageBuilder.BASIC;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.options.SelectOption;
import dev.reprise.support.InBrowser;
import dev.reprise.support.PackageBuilder;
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
        assertThat(download.suggestedFilename()).isEqualTo("猫 cats.apkg");
        assertThat(learner.imports(download.path()).unchanged().fieldsets()).isEqualTo(1);
    }
}
