package dev.reprise.collection.edit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.reprise.collection.templatesets.Templateset;
import dev.reprise.errors.Refusal;
import dev.reprise.render.TemplateText;
import dev.reprise.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A templateset as a person edits it. A null component leaves that property as it is.
 *
 * @param cloze can be set only on a new templateset
 * @param version the version that was read; the edit is refused if the templateset has changed since
 */
public record TemplatesetDraft(
        @Nullable String name,
        @Nullable Boolean cloze,
        @Nullable String css,
        @Nullable List<FieldDraft> fields,
        @Nullable List<TemplateDraft> templates,
        @Nullable Long version) {
    private static final int MOST_PARTS = 500;
    private static final int MOST_CHARACTERS = 5_000_000;

    /** @param from the field's index before the edit, from 0; null for a new field, or to match it by name */
    public record FieldDraft(String name, @Nullable Integer from) {}

    /** @param from the template's index before the edit, from 0; null for a new template, or to match it by name */
    public record TemplateDraft(
            String name,
            String front,
            String back,
            @Nullable Integer from) {}

    public static TemplatesetDraft of(Templateset set, long version) {
        return new TemplatesetDraft(
                set.name(),
                set.cloze(),
                set.css(),
                IntStream.range(0, set.fields().size())
                        .mapToObj(index -> new FieldDraft(set.fieldNames().get(index), index))
                        .toList(),
                IntStream.range(0, set.templates().size())
                        .mapToObj(index -> {
                            Templateset.Template template = set.templates().get(index);
                            return new TemplateDraft(template.name(), template.front(), template.back(), index);
                        })
                        .toList(),
                version);
    }

    /** Returns each field's index in the old templateset, or -1 for a new field. */
    List<Integer> fieldOrigins(Templateset old) {
        return origins(fields(old), FieldDraft::from, FieldDraft::name, old.fieldNames());
    }

    List<Integer> templateOrigins(Templateset old) {
        return origins(templates(old), TemplateDraft::from, TemplateDraft::name, old.templateNames());
    }

    /** Returns the edited templateset. Renamed fields are also renamed in the templates. */
    Templateset applyTo(Templateset old, long now) {
        List<String> names = fields(old).stream()
                .map(field -> requireNonNullElse(field.name(), "").strip())
                .toList();
        boolean isCloze = old.fields().isEmpty() ? Boolean.TRUE.equals(cloze) : old.cloze();
        check(names, old, isCloze);
        List<Integer> origins = fieldOrigins(old);
        Map<String, String> renamed = new HashMap<>();
        List<Templateset.Field> newFields = new ArrayList<>();
        for (int index = 0; index < names.size(); index++) {
            Templateset.Field was = origins.get(index) < 0
                    ? Templateset.Field.named(names.get(index))
                    : old.fields().get(origins.get(index));
            newFields.add(new Templateset.Field(names.get(index), was.rtl(), was.font(), was.size(), was.tag()));
            if (!was.name().equals(names.get(index))) {
                renamed.put(was.name(), names.get(index));
            }
        }
        UnaryOperator<String> side = text -> TemplateText.withFieldsRenamed(requireNonNullElse(text, ""), renamed);
        List<Templateset.Template> newTemplates = templates(old).stream()
                .map(each -> new Templateset.Template(
                        requireNonNullElse(each.name(), "Card"), side.apply(each.front()), side.apply(each.back())))
                .map(each -> isCloze && old.fields().isEmpty() ? withCloze(each, names) : each)
                .toList();
        return new Templateset(
                old.id(),
                old.sourceId(),
                requireNonNullElse(name, old.name()).strip(),
                isCloze,
                newFields,
                newTemplates,
                requireNonNullElse(css, old.css()),
                Math.max(0, origins.indexOf(old.sortField())),
                old.stockKind(),
                old.latex(),
                Math.max(now, old.modified() + 1));
    }

    /** A new cloze template that hides nothing would show its answers, so the first field that its front shows gets the filter. */
    private static Templateset.Template withCloze(Templateset.Template template, List<String> names) {
        String tag = TemplateText.fieldNames(template.front()).stream()
                .filter(names::contains)
                .findFirst()
                .map(name -> "{{" + name + "}}")
                .orElse("");
        if (tag.isEmpty()
                || template.front().contains("cloze:")
                || template.front().contains("cloze-only:")) {
            return template;
        }
        String hidden = "{{cloze:" + tag.substring(2);
        String front = template.front().replace(tag, hidden);
        return new Templateset.Template(
                template.name(), front, template.back().replace(tag, hidden).replace("{{FrontSide}}", front));
    }

    private void check(List<String> names, Templateset old, boolean isCloze) {
        if (requireNonNullElse(name, old.name()).isBlank()
                || names.isEmpty()
                || templates(old).isEmpty()) {
            throw new Refusal("A note type needs a name, a field and a template.");
        }
        requireWithinLimits(names, old);
        if (isCloze && templates(old).size() > Math.max(1, old.templates().size())) {
            throw new Refusal("A cloze note type has one template.");
        }
        List<String> legal = Templateset.legalFieldNames(names);
        for (int index = 0; index < names.size(); index++) {
            if (!legal.get(index).equals(names.get(index))
                    && (!old.fieldNames().contains(names.get(index)) || names.indexOf(names.get(index)) < index)) {
                throw new Refusal("The field name \"" + names.get(index)
                        + "\" is empty, is used twice, holds one of : { } \" or starts with one of # / ^.");
            }
        }
    }

    private void requireWithinLimits(List<String> names, Templateset old) {
        if (names.size() > Math.max(MOST_PARTS, old.fields().size())
                || templates(old).size() > Math.max(MOST_PARTS, old.templates().size())
                || characters(old) > Math.max(MOST_CHARACTERS, of(old, 0).characters(old))) {
            throw new Refusal("A note type is limited to %s fields, as many templates, and %s characters in all."
                    .formatted(Words.number(MOST_PARTS), Words.number(MOST_CHARACTERS)));
        }
    }

    private long characters(Templateset old) {
        return Stream.of(
                        Stream.of(requireNonNullElse(name, old.name()), requireNonNullElse(css, old.css())),
                        fields(old).stream().map(FieldDraft::name),
                        templates(old).stream().flatMap(each -> Stream.of(each.name(), each.front(), each.back())))
                .flatMap(texts -> texts)
                .mapToLong(text -> String.valueOf(text).length())
                .sum();
    }

    private List<FieldDraft> fields(Templateset old) {
        return fields == null ? requireNonNull(of(old, 0).fields) : fields;
    }

    private List<TemplateDraft> templates(Templateset old) {
        return templates == null ? requireNonNull(of(old, 0).templates) : templates;
    }

    private static <T> List<Integer> origins(
            List<T> items, Function<T, @Nullable Integer> from, Function<T, String> name, List<String> oldNames) {
        Set<Integer> taken = new HashSet<>();
        for (T item : items) {
            Integer place = from.apply(item);
            if (place != null && (place < 0 || place >= oldNames.size() || !taken.add(place))) {
                throw new Refusal("\"from\" of \"" + name.apply(item) + "\" names no place, or one that another has.");
            }
        }
        return items.stream()
                .map(item -> {
                    Integer place = from.apply(item);
                    int namesake = oldNames.indexOf(String.valueOf(name.apply(item)));
                    return place != null ? place : namesake >= 0 && taken.add(namesake) ? namesake : -1;
                })
                .toList();
    }
}
