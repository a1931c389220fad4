package dev.reprise.collection.templatesets;

import dev.reprise.errors.NotFound;
import dev.reprise.storage.Database;
import dev.reprise.storage.Entities;
import dev.reprise.text.Json;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.springframework.stereotype.Component;

/**
 * Reads templatesets, and is the only class that writes them and their templates. Edits go through JPA, and imports use
 * SQL.
 */
@Component
public class Templatesets {
    private final Database db;
    private final Entities entities;

    Templatesets(Database db, Entities entities) {
        this.entities = entities;
        this.db = db;
    }

    public Templateset get(long id) {
        return db.sql("SELECT * FROM templatesets WHERE id = ?")
                .param(id)
                .query(this::read)
                .optional()
                .orElseThrow(() -> new NotFound("There is no note type with the id " + id + "."));
    }

    public List<Templateset> all() {
        return db.sql("SELECT * FROM templatesets ORDER BY id")
                .query(this::read)
                .list();
    }

    public List<Long> ids() {
        return db.numbers("SELECT id FROM templatesets");
    }

    /** Returns the templatesets to choose from, stock ones first. A stock one that is not stored yet has the id 0. */
    public List<Templateset> offered() {
        List<Templateset> stored = new ArrayList<>(all());
        List<Templateset> offered = new ArrayList<>();
        for (Stock stock : Stock.values()) {
            offered.add(stored.stream()
                    .filter(set -> set.sourceId() == stock.templateset().sourceId())
                    .findFirst()
                    // Anki's own occlusion type stands in for the stock one, since the two are the same.
                    .or(() -> stored.stream()
                            .filter(set -> stock == Stock.OCCLUSION
                                    && set.name().equals(stock.templateset().name()))
                            .findFirst())
                    .orElseGet(stock::templateset));
        }
        stored.removeAll(offered);
        offered.addAll(stored);
        return offered;
    }

    /** Returns the templateset that each name means, in order of name. The stock one comes first, and then the oldest. */
    public List<Templateset> oneForEachName() {
        Map<String, Templateset> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        offered().forEach(set -> byName.putIfAbsent(set.name(), set));
        return List.copyOf(byName.values());
    }

    /** Finds a templateset by its id or its name. */
    public Templateset named(String reference) {
        return offered().stream()
                .filter(set -> set.reference().equals(reference) || set.name().equalsIgnoreCase(reference))
                .findFirst()
                .orElseThrow(() -> new NotFound("There is no note type called \"" + reference + "\"."));
    }

    /** Returns the ids of the templatesets whose own id or source id is the given one. */
    public Set<Long> withId(long id) {
        return Set.copyOf(db.numbers("SELECT id FROM templatesets WHERE ? IN (id, source_id)", id));
    }

    public Templateset stored(Templateset set) {
        return set.id() == 0 ? saveEdited(set) : set;
    }

    /** Notes that a templateset was made here, and not by an import. */
    public void markAsOwn(long id) {
        db.sql("UPDATE templatesets SET own = TRUE WHERE id = ?").param(id).update();
    }

    Set<Long> ownIds() {
        return Set.copyOf(db.numbers("SELECT id FROM templatesets WHERE own"));
    }

    /** Returns a source id that no templateset has. It is a time, as Anki expects. */
    public long freeSourceId(long nowMillis) {
        return LongStream.iterate(nowMillis, id -> id + 1)
                .filter(id -> fromSource(id).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** Returns the number of edits so far, by which an edit of an outdated copy is detected. */
    public long version(long id) {
        return db.number("SELECT version FROM templatesets WHERE id = ?", id);
    }

    /** Returns the number of fieldsets, by templateset id. */
    public Map<Long, Long> uses() {
        return db.numbersByKey("SELECT templateset_id, count(*) FROM fieldsets GROUP BY 1");
    }

    /** Returns the templatesets whose source id or {@link Templateset#variantId} is the given id. */
    public List<Templateset> fromSource(long sourceId) {
        return db.sql("SELECT * FROM templatesets WHERE ? IN (source_id, source_id + id * ?) ORDER BY id")
                .params(sourceId, Templateset.VARIANT_STEP)
                .query(this::read)
                .list();
    }

    /** Adds a templateset whose id is 0, or replaces the one with its id. Returns it as stored. */
    public Templateset saveEdited(Templateset edited) {
        Templateset set = edited.id() != 0 ? edited : edited.withId(db.number("SELECT max(id) FROM templatesets") + 1);
        entities.edit(TemplatesetRepository.class, repository -> {
            TemplatesetEntity entity = repository.findById(set.id()).orElseGet(TemplatesetEntity::new);
            entity.set(set);
            repository.save(entity);
        });
        deleteTemplates(set.id());
        long firstId = db.number("SELECT max(id) FROM templates") + 1;
        entities.edit(
                TemplateRepository.class,
                repository -> IntStream.range(0, set.templates().size())
                        .forEach(ordinal -> repository.save(TemplateEntity.of(firstId + ordinal, set, ordinal))));
        return set;
    }

    public void delete(long id) {
        deleteTemplates(id);
        entities.edit(TemplatesetRepository.class, repository -> repository.deleteById(id));
    }

    /** Does what {@link #saveEdited} does, without making an import wait for Hibernate to start. */
    public Templateset saveImported(Templateset set) {
        long id = db.sql("""
                INSERT INTO templatesets (id, source_id, name, cloze, fields, css, sort_field, stock_kind,
                                          latex_pre, latex_post, latex_svg, modified)
                VALUES (nullif(?1, 0), ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12)
                ON CONFLICT DO UPDATE SET name = ?3, cloze = ?4, fields = ?5, css = ?6, sort_field = ?7,
                    stock_kind = ?8, latex_pre = ?9, latex_post = ?10, latex_svg = ?11, modified = ?12, version = version + 1
                        RETURNING id""")
                .params(set.id(), set.sourceId(), set.name(), set.cloze(), Json.write(set.fields()), set.css())
                .params(
                        set.sortField(),
                        set.stockKind(),
                        set.latex().preamble(),
                        set.latex().ending())
                .params(set.latex().svg(), set.modified())
                .query(Long.class)
                .single();
        db.sql("DELETE FROM templates WHERE templateset_id = ?").param(id).update();
        for (int ordinal = 0; ordinal < set.templates().size(); ordinal++) {
            Templateset.Template template = set.templates().get(ordinal);
            db.sql("INSERT INTO templates (templateset_id, ordinal, name, front, back) VALUES (?, ?, ?, ?, ?)")
                    .params(id, ordinal, template.name(), template.front(), template.back())
                    .update();
        }
        return set.withId(id);
    }

    private void deleteTemplates(long id) {
        entities.edit(TemplateRepository.class, repository -> repository.deleteAll(repository.findByTemplatesetId(id)));
    }

    private Templateset read(ResultSet row, int index) throws SQLException {
        long id = row.getLong("id");
        return new Templateset(
                id,
                row.getLong("source_id"),
                row.getString("name"),
                row.getBoolean("cloze"),
                Json.readList(row.getString("fields"), Templateset.Field[].class),
                templates(id),
                row.getString("css"),
                row.getInt("sort_field"),
                row.getInt("stock_kind"),
                new Templateset.LatexOptions(
                        row.getString("latex_pre"), row.getString("latex_post"), row.getBoolean("latex_svg")),
                row.getLong("modified"));
    }

    private List<Templateset.Template> templates(long id) {
        return db.sql("SELECT name, front, back FROM templates WHERE templateset_id = ? ORDER BY ordinal")
                .param(id)
                .query((row, n) -> new Templateset.Template(row.getString(1), row.getString(2), row.getString(3)))
                .list();
    }
}
