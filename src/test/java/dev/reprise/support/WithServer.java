package dev.reprise.support;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an ordinary learner's account on a running server, or with {@link OwnServer} a server of its own. */
public abstract class WithServer {
    @TempDir
    protected Path folder;

    protected Learner learner;
    protected Server server;

    @BeforeEach
    void serve(TestInfo test) {
        if (getClass().isAnnotationPresent(OwnServer.class)
                || test.getTestMethod().orElseThrow().isAnnotationPresent(OwnServer.class)) {
            learner = new Learner(folder.resolve("data"));
            server = new Server(learner);
        } else {
            learner = SharedServer.admit();
            server = new Server(learner, SharedServer.running());
        }
    }

    @AfterEach
    void stopServing() {
        if (!server.isShared()) {
            server.close();
        }
        learner.close();
    }

    /** Starts the server again with other settings, each as "key=value". */
    protected void restart(String... settings) {
        server.close();
        learner.restart(settings);
        server.start();
    }
}
