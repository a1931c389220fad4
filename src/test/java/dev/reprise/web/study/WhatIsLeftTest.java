package dev.reprise.web.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.scheduling.Grade;
import dev.reprise.study.review.StudyState;
import dev.reprise.support.InBrowser;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.TextFiles;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class WhatIsLeftTest extends InBrowser {
    @Test
    void homeAndStudyCountTheNewCardsThatWillCome() {
        learner.set("maxNewCardsPerDay=3");
        learner.imports(PackageBuilder.basic(10));
        open("/");
        see("#waiting").hasText(Pattern.compile("0 due\\s+3 new ready\\s+2 min"));
        page.click("#study");
        see("#figures").hasText("3 new · 2 min left");
        flip();
        press("j");
        see("#figures").containsText("1 due · 2 new");
        assertThat((Double) page.locator("#progress").evaluate("bar => bar.value"))
                .isBetween(0.05, 0.6);
    }

    @Test
    void theMinutesLimitTheCountToo() {
        learner.set("targetStudyTime=2 minutes");
        learner.imports(PackageBuilder.basic(10));
        // A new card is assumed to take 35 seconds.
        assertThat(learner.next().left().newCards()).isEqualTo(3);
    }

    @Test
    void theFirstSittingEndsFinished() {
        study(PackageBuilder.basic(2));
        for (String key : List.of("j", "j", "l", "l")) {
            flip();
            press(key);
        }
        see("#finished-title").hasText("You are finished for now");
        assertThat(learner.cards("prop:ivl>=1")).hasSize(2);
    }

    @Test
    void aModelWithoutStepsShowsNoCardEarly() {
        learner.set("scheduler=srf");
        learner.imports(PackageBuilder.basic(1));
        StudyState after = learner.answer(learner.forced(), Grade.GOOD);
        assertThat(after.left().repeats()).isEqualTo(1);
        assertThat(after.left().earlyCardId()).isNull();
    }

    @Test
    void aBacklogCanBeKeptToTheMinutes() {
        learner.set("targetStudyTime=10 minutes");
        learner.imports(overdue(400));
        open("/");
        see("#backlog").containsText("Today has 10 min, and 4 more to catch up by");
        page.getByText("Keep to 10").click();
        see("#backlog").containsText("Today has 10 min, and you will catch up by");
        assertThat(learner.studyDay()).isEqualTo(60);
    }

    @Test
    void aNewDeckIsOfferedAlthoughOthersAreOverdue() {
        learner.imports(overdue(3));
        learner.imports(new TextFiles(folder).write("Fresh.csv", "uno,one\n"));
        open("/study?q=deck:Fresh");
        see("#finished").containsText("caught up on 3 overdue cards");
        page.getByText("Study these anyway").click();
        seeInCard("#qa").containsText("uno");
    }

    private static PackageBuilder overdue(int cards) {
        return PackageBuilder.basic(cards).sql("UPDATE cards SET type = 2, queue = 2, due = 40, ivl = 20");
    }
}
