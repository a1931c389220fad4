package dev.reprise.web.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.scheduling.Grade;
import dev.reprise.support.Cli;
import dev.reprise.support.OwnServer;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.TextFiles;
import dev.reprise.support.WithServer;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@OwnServer
class HousekeepingTest extends WithServer {
    @Test
    void aTaskGoesOnAfterAnErrorWhichTheHomePageNames() throws InterruptedException {
        CountDownLatch runs = new CountDownLatch(3);
        server.bean(Housekeeping.class).every(Duration.ZERO, Duration.ofMillis(5), "Counting", () -> {
            runs.countDown();
            throw new OutOfMemoryError("Java heap space");
        });

        assertThat(runs.await(20, TimeUnit.SECONDS)).isTrue();
        assertThat(server.get("/").text()).contains("Counting failed", "Java heap space");
    }

    @Test
    void aJobThatEndsInAnErrorSaysSo() throws InterruptedException {
        Jobs jobs = server.bean(Jobs.class);
        CountDownLatch next = new CountDownLatch(1);
        String id = jobs.start(progress -> {
                    throw new StackOverflowError();
                })
                .id();
        jobs.start(progress -> {
            next.countDown();
            return true;
        });

        assertThat(next.await(20, TimeUnit.SECONDS)).isTrue();
        assertThat(jobs.get(id).error()).contains("It failed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"answer\": {\"cardId\": 50", "{}", "null"})
    void anUnreadableWaitingAnswerStopsNothingAndIsNamed(String content) {
        learner.imports(PackageBuilder.basic(1));
        new TextFiles(learner.directory).write("reprise.db-waiting/5001", content);

        assertThat(Cli.run(learner.directory, "stats").status()).isZero();
        learner.answer(learner.next().showing(), Grade.GOOD);
        assertThat(learner.summary().reviews()).isEqualTo(1);
        assertThat(server.get("/").text()).contains("cannot be read, and was not counted", "5001-");
    }
}
