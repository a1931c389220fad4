package dev.reprise.support;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a learner with an empty collection. */
public abstract class WithLearner {
    @TempDir
    protected Path folder;

    protected Learner learner;

    @BeforeEach
    void openCollection() {
        learner = new Learner(folder.resolve("data"));
    }

    @AfterEach
    void closeCollection() {
        learner.close();
    }
}
