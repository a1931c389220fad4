package dev.reprise.web.transfer;

import dev.reprise.transfer.importing.ImportReport;
import dev.reprise.transfer.importing.Replaced;
import dev.reprise.transfer.importing.Veto;
import java.util.Map;
import java.util.function.Function;

/** Runs an import that a page may have asked to stop if it would replace anything. */
public final class AskedImport {
    private AskedImport() {}

    /** Returns the import's report, or what it would replace under the key {@code wouldReplace}. */
    public static Object run(boolean asksFirst, Function<Veto, ImportReport> work) {
        try {
            return work.apply(asksFirst ? Veto.REPLACEMENTS : Veto.NONE);
        } catch (Replaced.Unconfirmed stopped) {
            return Map.of("wouldReplace", stopped.replaced());
        }
    }
}
