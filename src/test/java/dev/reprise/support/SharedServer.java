package dev.reprise.support;

import dev.reprise.accounts.Account;
import dev.reprise.accounts.Accounts;
import dev.reprise.web.WebServer;
import dev.reprise.web.accounts.OpenAccounts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Random;
import org.springframework.util.FileSystemUtils;

/** The one server of this process, on which each test gets an ordinary learner's account. Its tests run one after another. */
final class SharedServer {
    private static final Random CHANCE = new Random(1);
    private static final Learner HOST = host();
    private static final WebServer RUNNING = new Server(HOST).running();
    private static int learners;

    private SharedServer() {}

    static WebServer running() {
        return RUNNING;
    }

    /** Returns a new learner, for whom the server's clock and chance begin again. */
    static Learner admit() {
        HOST.clock.set(Instant.parse(Learner.START));
        CHANCE.setSeed(1);
        Accounts accounts = RUNNING.bean(Account.MAIN, Accounts.class);
        Account account = accounts.add("learner " + ++learners, false, null);
        EmptyDatabase.placeIn(accounts.folderOf(account));
        OpenAccounts open = RUNNING.bean(Account.MAIN, OpenAccounts.class);
        // The visit lasts as long as the test, so that the account is not closed as idle when the clock is moved.
        OpenAccounts.Visit visit = open.enter(account, false);
        return new Learner(open.collection().wiring(), type -> RUNNING.bean(account, type), () -> {
            visit.close();
            accounts.setDisabled(account.name(), true);
            open.closeIdle();
        });
    }

    private static Learner host() {
        try {
            Path folder = Files.createTempDirectory("reprise-shared-server");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> FileSystemUtils.deleteRecursively(folder.toFile())));
            Learner host = new Learner(folder.resolve("data"), () -> CHANCE);
            host.wiring().accounts().add("ana", true, null);
            return host;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
