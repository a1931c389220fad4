package dev.reprise.web.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.reprise.accounts.AccountListing;
import dev.reprise.support.Household;
import dev.reprise.support.InBrowser;
import dev.reprise.support.OwnServer;
import dev.reprise.support.PackageBuilder;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@OwnServer
class AccountPagesTest extends InBrowser {
    @Test
    void anAdministratorTurnsOnAccountsAndManagesOne() throws IOException {
        page = newPage(new Browser.NewContextOptions().setViewportSize(360, 720));
        page.onDialog(Dialog::accept);
        open("/settings");
        page.getByText("give each learner an account").click();
        assertAccessible();
        add("ana", "anaanaana");
        add("O'Neil", "first password");
        assertAccessible();

        page.getByText("New password", new Page.GetByTextOptions().setExact(true))
                .click();
        page.fill("#reset [name=password]", "second password");
        page.keyboard().press("Enter");
        see("#users output").hasText("O'Neil has the new password.");
        assertThat(learner.wiring().accounts().withPassword("o'neil", "second password"))
                .isPresent();
        page.getByText("New password", new Page.GetByTextOptions().setExact(true))
                .click();
        page.fill("#reset [name=password]", "never sent");
        page.keyboard().press("Escape");
        page.getByText("New password", new Page.GetByTextOptions().setExact(true))
                .click();
        see("#reset [name=password]").isEmpty();
        page.keyboard().press("Escape");
        page.click("[data-does=disable]");
        see("#users").containsText("Learner, disabled");
        page.click("[data-does=remove]");
        see("#users output").containsText("Their archive is");
        assertThat(learner.directory.resolve("removed")).isDirectoryContaining("glob:**.zip");
    }

    @Test
    void anAccountWithoutAPasswordIsMarked() {
        assertThat(new AccountListing("ben", false, false, false, 0, false).describe())
                .startsWith("Learner, no password");
    }

    @Test
    void oneLearnerOffersADeckAndAnotherTakesIt() throws IOException {
        learner.imports(PackageBuilder.basic(2));
        Household.of(learner, "ben");
        logIn("ana");
        open("/shared");
        page.click("[data-does=offer]");
        see("#own output").hasText("The others can take it now.");
        assertAccessible();
        page.locator("#logout button").dispatchEvent("click");
        see("[name=name]").isVisible();
        assertAccessible();

        logIn("ben");
        open("/shared");
        page.click("[data-does=take]");

        see("#others output").containsText("2 cards added");
        assertAccessible();
        for (String path : List.of("/", "/import", "/settings", "/admin")) {
            open(path);
            assertAccessible();
        }
    }

    @Test
    void answersLeftInABrowserWaitForTheirOwnLearner() {
        expectFailures("401 /api/v1/");
        Household home = Household.of(learner, "ben", "cy");
        Stream.of("ben", "cy").forEach(name -> home.imports(name, PackageBuilder.basic(2)));
        logIn("ben");
        see("#offline-status").containsText("Ready offline");
        open("/study");
        flip();
        Page bensTab = page;

        page = bensTab.context().newPage();
        page.context().clearCookies();
        logIn("cy");
        see("#offline-status").containsText("Ready offline");
        bensTab.keyboard().press("l");
        PlaywrightAssertions.assertThat(bensTab.locator("#notice")).containsText("Your login has ended");
        bensTab.close();
        open("/");
        see("#offline-status").containsText("Ready offline");
        assertThat(home.run("cy", "stats").get("reviews").asInt()).isZero();
        assertThat(page.evaluate("caches.keys()").toString()).contains("cy-").doesNotContain("ben-");

        page.context().clearCookies();
        logIn("ben");
        see("#offline-status").containsText("Ready offline");
        assertThat(home.run("ben", "stats").get("reviews").asInt()).isOne();
    }

    private void add(String name, String password) {
        page.fill("#add-user [name=name]", name);
        page.fill("#add-user [name=password]", password);
        page.keyboard().press("Enter");
        see("#users output").hasText("Added " + name + ".");
    }

    private void logIn(String name) {
        open("/login");
        page.fill("[name=name]", name);
        page.fill("[name=password]", name + name);
        page.keyboard().press("Enter");
        see("#logout").containsText(name);
    }
}
