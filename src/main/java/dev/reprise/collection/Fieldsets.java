package dev.reprise.collection;

import dev.reprise.NotFound;
import dev.reprise.storage.Database;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
public class Fieldsets {
    private final Database db;

    Fieldsets(Database db) {
        this.db = db;
    }

    public Fieldset get(long id) {
        return db.sql("SELECT " + Fieldset.COLUMNS + " FROM fieldsets WHERE id = ?")
                .param(id)
                .query((row, n) -> Fieldset.read(row))
                .optional()
                .orElseThrow(() -> new NotFound("There is no fieldset with the id " + id + "."));
    }

    /** Returns whether that changed anything. Tags that differ only in case are the same. */
    public boolean setTag(long id, String tag, boolean present) {
        List<String> tags = new ArrayList<>(get(id).tags());
        boolean changed = present
                ? tags.stream().noneMatch(tag::equalsIgnoreCase) && tags.add(tag)
                : tags.removeIf(tag::equalsIgnoreCase);
        if (changed) {
            db.sql("UPDATE fieldsets SET tags = ?, version = version + 1 WHERE id = ?")
                    .params(String.join(" ", tags), id)
                    .update();
        }
        return changed;
    }
}
