package dev.reprise.collection.edit;

import dev.reprise.collection.fieldsets.Fieldset;
import dev.reprise.collection.fieldsets.FieldsetLimits;
import dev.reprise.collection.templatesets.Templateset;
import dev.reprise.errors.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The text of a fieldset that is being edited, with the HTML that is stored for each field. */
record FieldsetDraft(Templateset templateset, List<FieldText> texts, List<String> html) {
    static FieldsetDraft blank(Templateset set, boolean markdown) {
        return new FieldsetDraft(
                set,
                set.fieldNames().stream()
                        .map(name -> new FieldText(
                                name, "", markdown && !set.occlusionFields().contains(name)))
                        .toList(),
                Collections.nCopies(set.fields().size(), ""));
    }

    static FieldsetDraft of(Fieldset fieldset, Templateset set, JsonNode sources) {
        List<FieldText> texts = IntStream.range(0, set.fields().size())
                .mapToObj(index -> sources.path(index).isString()
                        ? new FieldText(
                                set.fieldNames().get(index), sources.path(index).asString(), true)
                        : new FieldText(set.fieldNames().get(index), fieldset.field(index), false))
                .toList();
        return new FieldsetDraft(
                set,
                texts,
                IntStream.range(0, texts.size()).mapToObj(fieldset::field).toList());
    }

    /** Applies changed field texts. A field whose text is unchanged keeps its HTML byte for byte. */
    FieldsetDraft with(Map<String, String> changes) {
        // This comes before any Markdown is converted.
        FieldsetLimits.requireText(
                html, changes.values().stream().filter(Objects::nonNull).toList());
        List<FieldText> newTexts = new ArrayList<>(texts);
        List<String> newHtml = new ArrayList<>(html);
        changes.forEach((name, text) -> {
            int index = templateset.fieldNames().indexOf(name);
            if (index < 0 || text == null) {
                throw new Refusal("\"" + templateset.name() + "\" takes text for these fields: "
                        + String.join(", ", templateset.fieldNames()) + ". Check \"" + name + "\".");
            }
            if (!text.equals(texts.get(index).text())) {
                newTexts.set(index, new FieldText(name, text, texts.get(index).markdown()));
                newHtml.set(index, newTexts.get(index).html());
            }
        });
        return new FieldsetDraft(templateset, newTexts, newHtml);
    }

    /** Applies changed HTML. A field that was written in Markdown stays so only if its HTML is unchanged. */
    FieldsetDraft withHtml(Map<String, String> changes) {
        List<FieldText> newTexts = new ArrayList<>(texts);
        List<String> newHtml = new ArrayList<>(html);
        for (int index = 0; index < texts.size(); index++) {
            String given = changes.get(texts.get(index).name());
            if (given != null && !given.equals(html.get(index))) {
                newTexts.set(index, new FieldText(texts.get(index).name(), given, false));
                newHtml.set(index, given);
            }
        }
        return new FieldsetDraft(templateset, newTexts, newHtml);
    }

    /** Moves the fields as the usual map says, and appends any text that is left over to the last. */
    FieldsetDraft movedTo(Templateset target) {
        List<String> names = target.fieldNames();
        TypeMap map = TypeMap.of(templateset, target, null, null);
        FieldsetDraft moved = rearranged(target, map.fields());
        String rest = map.dropped().stream()
                .map(html::get)
                .filter(text -> !text.isBlank())
                .map(text -> "<br>" + text)
                .collect(Collectors.joining());
        if (!rest.isEmpty()) {
            int last = names.size() - 1;
            moved.html.set(last, moved.html.get(last) + rest);
            moved.texts.set(last, new FieldText(names.get(last), moved.html.get(last), false));
        }
        return moved;
    }

    /**
     * Moves the fields. A new one is Markdown only if the learner writes this fieldset in Markdown.
     *
     * @param from for each field of the target, its index in this draft, or -1 if it is new
     */
    FieldsetDraft rearranged(Templateset target, List<Integer> from) {
        FieldsetDraft moved = new FieldsetDraft(target, new ArrayList<>(), new ArrayList<>());
        for (int old : from) {
            String name = target.fieldNames().get(moved.texts.size());
            moved.texts.add(
                    old < 0
                            ? new FieldText(
                                    name,
                                    "",
                                    texts.stream().anyMatch(FieldText::markdown)
                                            && !target.occlusionFields().contains(name))
                            : new FieldText(
                                    name, texts.get(old).text(), texts.get(old).markdown()));
            moved.html.add(old < 0 ? "" : html.get(old));
        }
        return moved;
    }

    List<@Nullable String> sources() {
        List<@Nullable String> sources = new ArrayList<>();
        texts.forEach(text -> sources.add(text.markdown() ? text.text() : null));
        return sources;
    }
}
