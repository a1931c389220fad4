package dev.reprise.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;

/** Milliseconds, in order of size. */
record Timings(List<Double> millis) {
    Timings {
        millis = millis.stream().sorted().toList();
    }

    static double of(Callable<?> work) throws Exception {
        long start = System.nanoTime();
        work.call();
        return (System.nanoTime() - start) / 1e6;
    }

    static Timings of(int times, Callable<?> work) throws Exception {
        List<Double> millis = new ArrayList<>();
        for (int n = 0; n < times; n++) {
            millis.add(of(work));
        }
        return new Timings(millis);
    }

    static String text(double millis) {
        return millis >= 1000
                ? String.format(Locale.ROOT, "%.1f s", millis / 1000)
                : millis >= 20 ? Math.round(millis) + " ms" : String.format(Locale.ROOT, "%.1f ms", millis);
    }

    double at(double share) {
        return millis.get((int) Math.round(share * (millis.size() - 1)));
    }

    String median() {
        return text(at(0.5));
    }
}
