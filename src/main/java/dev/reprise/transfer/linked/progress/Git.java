package dev.reprise.transfer.linked.progress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.reprise.files.FileNames;
import dev.reprise.files.TemporaryFolder;
import dev.reprise.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Commits one file with the git program. It leaves whatever else is staged as it is, and never pushes. */
final class Git {
    private static final int PATIENCE_SECONDS = 30;

    /** What git is doing, by the file that it keeps meanwhile. */
    private static final Map<String, String> UNFINISHED = Map.of(
            "rebase-merge",
            "a rebase",
            "rebase-apply",
            "a rebase",
            "MERGE_HEAD",
            "a merge",
            "CHERRY_PICK_HEAD",
            "a cherry-pick",
            "REVERT_HEAD",
            "a revert",
            "sequencer",
            "a series of picks",
            "BISECT_LOG",
            "a bisection");

    private record Result(int status, String output) {}

    private final Path folder;

    private Git(Path folder) {
        this.folder = folder;
    }

    static void commit(Path file) throws IOException {
        Git git = new Git(requireNonNull(file.getParent()));
        String name = FileNames.of(file);
        String status = git.require("status", "--porcelain", "--ignored", "--untracked-files=all", "--", name);
        if (status.isBlank()) {
            return;
        }
        git.requireAtRest();
        // A known file is not staged, since an aborted merge would discard what a failed commit left staged.
        if (status.startsWith("??") || status.startsWith("!!")) {
            git.require("add", "--", name);
        }
        // A server often has no git identity, and git would then refuse.
        boolean named = git.run("config", "user.email").status() == 0;
        Stream<String> identity =
                named ? Stream.empty() : Stream.of("-c", "user.name=Reprise", "-c", "user.email=reprise@localhost");
        git.require(Stream.concat(
                        identity,
                        Stream.of("commit", "--quiet", "--only", "--message", "Record study progress", "--", name))
                .toArray(String[]::new));
    }

    /** A commit in the middle of such work would become part of it, and be lost if it were aborted. */
    private void requireAtRest() throws IOException {
        Path state = folder.resolve(require("rev-parse", "--git-dir").strip());
        for (Map.Entry<String, String> work : UNFINISHED.entrySet()) {
            if (Files.exists(state.resolve(work.getKey()))) {
                throw new IOException(
                        "git is in the middle of " + work.getValue() + ", so the commit waits until that has ended");
            }
        }
    }

    private String require(String... arguments) throws IOException {
        Result result = run(arguments);
        if (result.status() != 0) {
            throw new IOException("git says \""
                    + Words.shortened(
                            result.output().strip().lines().findFirst().orElse("nothing"), 200) + "\"");
        }
        return result.output();
    }

    private Result run(String... arguments) throws IOException {
        try (TemporaryFolder work = new TemporaryFolder()) {
            Path output = work.path().resolve("output");
            ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments))
                            .toList())
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile());
            // These are set inside a git hook, and would point at another repository.
            builder.environment().keySet().removeAll(Set.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
            Process process = builder.start();
            process.getOutputStream().close();
            if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                process.destroy();
                throw new IOException("git did not finish within " + PATIENCE_SECONDS + " seconds");
            }
            return new Result(process.exitValue(), new String(Files.readAllBytes(output), UTF_8));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("git was not waited for", e);
        }
    }
}
