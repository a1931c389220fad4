package dev.reprise.cli.terminal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Hands pictures, sounds and videos to the desktop. */
final class MediaOpener {
    /** Decks come from strangers, so nothing is opened that could run. */
    private static final Pattern HARMLESS = Pattern.compile(
            "(?is).*\\.(jpe?g|png|gif|webp|bmp|avif|mp3|wav|og[gav]|opus|flac|m4a|aac|mp4|webm|mkv|mov|avi)");

    private MediaOpener() {}

    /** Returns what to tell the learner. */
    static String open(List<Path> files) {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String opener = system.contains("mac") ? "open" : system.contains("windows") ? "explorer" : "xdg-open";
        String names = files.stream().map(Path::toString).collect(Collectors.joining(", "));
        try {
            for (Path file : files.stream()
                    .filter(each -> HARMLESS.matcher(each.toString()).matches())
                    .toList()) {
                new ProcessBuilder(opener, file.toString())
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start();
            }
            return files.isEmpty() ? "This side has no media." : "Media: " + names;
        } catch (IOException e) {
            return "Cannot run " + opener + ". The files are " + names;
        }
    }
}
