package dev.reprise.transfer.importing.writing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import dev.reprise.collection.edit.TemplatesetEditor;
import dev.reprise.collection.sources.Originals;
import dev.reprise.collection.templatesets.Templateset;
import dev.reprise.collection.templatesets.Templatesets;
import dev.reprise.transfer.merging.Placement;
import dev.reprise.transfer.merging.TemplatesetMerge;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Stores incoming templatesets, within the import's transaction. */
final class TemplatesetWriter {
    private final Templatesets templatesets;
    private final Originals originals;
    private final TemplatesetEditor editor;
    private final SourceImport job;
    private final Map<Long, Placement> bySourceId = new HashMap<>();
    private final Map<Templateset, Placement> ofTextEntries = new HashMap<>();

    TemplatesetWriter(Templatesets templatesets, Originals originals, TemplatesetEditor editor, SourceImport job) {
        this.templatesets = templatesets;
        this.originals = originals;
        this.editor = editor;
        this.job = job;
    }

    void write(Templateset incoming) {
        bySourceId.put(incoming.sourceId(), store(incoming));
    }

    /** Adds fields and templates to the templateset with this source id, or stores it if there is none. */
    void extend(Templateset incoming) {
        templatesets.fromSource(incoming.sourceId()).stream()
                .reduce((first, last) -> last)
                .ifPresentOrElse(
                        known -> job.counts().addedCards +=
                                editor.extend(known, incoming).effect().added(),
                        () -> templatesets.saveImported(incoming));
        List<Templateset> all = templatesets.fromSource(incoming.sourceId());
        bySourceId.put(incoming.sourceId(), Placement.same(all.get(all.size() - 1)));
    }

    /** Returns where a templateset that has been written was placed. */
    Placement placementOf(long sourceId) {
        return requireNonNull(bySourceId.get(sourceId));
    }

    /**
     * Returns the placement of a text entry's templateset, storing it on first use. A templateset without templates
     * only refers to another by its source id.
     */
    Placement placementOf(Templateset given) {
        if (given.templates().isEmpty()) {
            return requireNonNullElseGet(bySourceId.get(given.sourceId()), () -> store(given));
        }
        return given.id() != 0 ? Placement.same(given) : ofTextEntries.computeIfAbsent(given, this::store);
    }

    /** Returns the local ids of the written templatesets, by source id. */
    Map<Long, Long> storedIds() {
        return bySourceId.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().stored().id()));
    }

    private Placement store(Templateset given) {
        return addOrMerge(given.withTemplates(given.templates().stream()
                .map(each -> new Templateset.Template(
                        each.name(),
                        job.media().relinkTemplate(each.front()),
                        job.media().relinkTemplate(each.back())))
                .toList()));
    }

    /**
     * Stores a templateset, or merges it into a version that the learner has edited. An unedited version with different
     * fields or templates is kept beside the new one, so that the cards of both still work.
     */
    private Placement addOrMerge(Templateset incoming) {
        List<Templateset> family = templatesets.fromSource(incoming.sourceId());
        for (Templateset known : family) {
            if (originals.ofTemplateset(known.id()).isEmpty() && hasSameParts(known, incoming)) {
                return Placement.same(
                        incoming.modified() > known.modified() ? replace(known, incoming.withId(known.id())) : known);
            }
        }
        return family.stream()
                .filter(known -> originals
                        .ofTemplateset(known.id())
                        .filter(original -> TemplatesetMerge.areVersionsOfOne(known, original, incoming))
                        .isPresent())
                .max(Comparator.comparing(known -> hasSameParts(known, incoming)))
                .map(known -> merge(known, incoming))
                .orElseGet(() -> Placement.same(templatesets.saveImported(incoming)));
    }

    private Placement merge(Templateset known, Templateset incoming) {
        TemplatesetMerge merge = TemplatesetMerge.of(known, originals.of(known), incoming);
        if (!merge.placement().stored().equals(known)) {
            replace(known, merge.placement().stored());
        }
        originals.save(known.id(), merge.original());
        return merge.placement();
    }

    private Templateset replace(Templateset known, Templateset newer) {
        if (!known.templates().equals(newer.templates()) || !known.css().equals(newer.css())) {
            job.counts().replacedTemplatesets.add(known.name());
        }
        return templatesets.saveImported(newer);
    }

    private static boolean hasSameParts(Templateset known, Templateset incoming) {
        return known.cloze() == incoming.cloze()
                && known.fieldNames().equals(incoming.fieldNames())
                && known.templateNames().equals(incoming.templateNames());
    }
}
