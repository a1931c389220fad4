package dev.reprise.transfer.exporting;

import dev.reprise.collection.cards.CardFilter;
import dev.reprise.collection.cards.CardMaker;
import dev.reprise.collection.cards.Hold;
import dev.reprise.storage.Database;
import dev.reprise.storage.Sql;
import dev.reprise.text.Words;
import dev.reprise.transfer.text.TextLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Says what an export would leave out, and whether it could not be imported again. */
@Component
class ExportRemarks {
    private final Database db;

    ExportRemarks(Database db) {
        this.db = db;
    }

    List<String> of(Exporter.Request request) {
        CardFilter filter = request.filter();
        boolean isPackage = request.format() == ExportFormat.APKG || request.format() == ExportFormat.COLPKG;
        List<String> remarks = new ArrayList<>();
        if (request.withProgress() && (isPackage || request.format() == ExportFormat.REVLOG)) {
            leftOut(filter.whenHidden(), "in the trash or gone from the linked folder")
                    .ifPresent(remarks::add);
        }
        if (request.withProgress() && isPackage) {
            leftOut(
                            Sql.of(
                                    "? AND " + Hold.BLANK.applies() + " AND " + CardMaker.WITHOUT_TEMPLATE,
                                    filter.whenListed()),
                            "set aside for want of a template, which Anki cannot store")
                    .ifPresent(remarks::add);
        }
        if ((request.format() == ExportFormat.CSV || request.format() == ExportFormat.MARKDOWN)
                && isTooLargeAsText(filter)) {
            remarks.add(
                    "This is so much text that Reprise may refuse to import it again. An Anki package holds far more.");
        }
        return remarks;
    }

    private Optional<String> leftOut(Sql cards, String which) {
        Map<Long, Long> answers = db.numbersByKey(
                "SELECT card_id, count(*) FROM revlog WHERE grade IS NOT NULL AND card_id IN (SELECT id FROM cards WHERE ?) GROUP BY card_id",
                cards);
        long reviews = answers.values().stream().mapToLong(Long::longValue).sum();
        return reviews == 0
                ? Optional.empty()
                : Optional.of("This leaves out " + Words.count(reviews, "review") + " of "
                        + Words.count(answers.size(), "card") + " " + which + ". An archive holds everything.");
    }

    /** The stored fields are JSON, whose quotes and line breaks take about the room that they take in a table. */
    private boolean isTooLargeAsText(CardFilter filter) {
        return db.sql(Sql.of("""
                        SELECT sum(octet_length(fields) + octet_length(tags) + 200), sum(1 + (length(fields) - length(replace(fields, '\\n', ''))) / 2),
                            max(octet_length(fields) + octet_length(tags))
                        FROM fieldsets WHERE id IN (SELECT fieldset_id FROM cards WHERE ?)""", filter.whenListed()))
                .query((row, n) -> !TextLimits.allow(row.getLong(1), row.getLong(2), row.getLong(3)))
                .single();
    }
}
