package dev.reprise.web.scheduler;

import dev.reprise.support.InBrowser;
import dev.reprise.support.PackageBuilder;
import java.io.IOException;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class AimPagesTest extends InBrowser {
    @Test
    void anAimIsOfferedOnceAndBothYearsAreShown() throws IOException {
        learner.imports(PackageBuilder.basic(50));
        open("/");
        see("#aim-offer").containsText("not been measured on people");
        assertAccessible();
        page.check("[value=sure]");
        page.getByText("Keep this choice").click();
        see("#aim-offer").hasCount(0);
        open("/scheduler");
        see("[value=sure]").isChecked();
        see("#both-aims p")
                .containsText(Pattern.compile("Learn the most: \\d+ cards known.*Forget the least: \\d+ cards known"));
        assertAccessible();
    }

    @Test
    void anExamDateIsSetOnADeckWhichThenSaysWhatToExpect() throws IOException {
        learner.imports(PackageBuilder.basic(50));
        open("/");
        page.click(".deck-actions");
        page.click("#deck-options");
        page.fill("[name=examDate]", "2026-05-20");
        assertAccessible();
        page.keyboard().press("Enter");
        see("#exams").containsText(Pattern.compile("about 9\\d% on 20 May"));
    }

    @Test
    void aRestDayIsSetByItsWeekday() {
        learner.imports(PackageBuilder.basic(1));
        open("/settings");
        page.fill("[data-weekday=Mon]", "0");
        page.keyboard().press("Tab");
        see(".setting:has(.weekdays) output").hasText("Saved.");
        open("/");
        see(".today > h2").hasText("Today is a rest day");
    }
}
