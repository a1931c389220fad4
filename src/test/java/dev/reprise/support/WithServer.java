package dev.reprise.support;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a served collection. */
public abstract class WithServer extends WithLearner {
    protected Server server;

    @BeforeEach
    void serve() {
        server = new Server(learner);
    }

    @AfterEach
    void stopServing() {
        server.close();
    }

    /** Starts the server again with other settings, each as "key=value". */
    protected void restart(String... settings) {
        server.close();
        learner.restart(settings);
        server.start();
    }
}
