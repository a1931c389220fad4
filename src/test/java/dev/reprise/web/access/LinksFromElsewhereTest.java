package dev.reprise.web.access;

import dev.reprise.support.InBrowser;
import dev.reprise.support.PackageBuilder;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class LinksFromElsewhereTest extends InBrowser {
    @Test
    void aLinkFromAnotherSiteOpensThroughTheServiceWorker() {
        learner.imports(PackageBuilder.basic(1));
        installWorker();
        follow("<a href='" + server.url("/") + "'>go</a>");
        see("h1").hasText("Today");
        follow("<a href='" + server.url("/study") + "'>go</a>");
        seeInCard("#qa").containsText("question 1");
    }

    @Test
    void aRefusalOfAFilterOrOfTheApiIsShownAsAPage() throws IOException {
        expectFailures("403 /budget", "400 /api/v1/export");
        follow("<form method=post action='" + server.url("/budget") + "'><button>go</button></form>");
        see("main").containsText("The request's Origin is");
        assertAccessible();
        open("/api/v1/export?format=colpkg");
        see("main").containsText("There are no cards to export.");
    }

    private void follow(String html) {
        page.navigate("data:text/html," + html);
        page.getByText("go").click();
    }
}
