package dev.reprise.collection.edit;

import static java.util.Objects.requireNonNullElse;

import dev.reprise.collection.cards.Ordinals;
import dev.reprise.collection.templatesets.Templateset;
import dev.reprise.errors.Refusal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Says where the fields and the cards of a fieldset go when it gets another templateset.
 *
 * @param fields for each new field, the index of the old one that fills it, or -1
 * @param cards for each new template, the ordinal of the old card that takes it, or -1; empty if either has clozes, whose cards keep their numbers
 */
public record TypeMap(Templateset from, Templateset to, List<Integer> fields, List<Integer> cards) {
    /**
     * Checks a map that a person has given. One that is left out goes by name, and then by order.
     *
     * @param fieldNames the name of the old field, or null, by that of the new
     */
    public static TypeMap of(
            Templateset from,
            Templateset to,
            @Nullable Map<String, @Nullable String> fieldNames,
            @Nullable List<@Nullable Integer> ordinals) {
        return new TypeMap(
                from,
                to,
                fieldNames == null
                        ? usual(from.fieldNames(), to.fieldNames(), from.occlusionFields(), to.occlusionFields())
                        : fieldsOf(from, to, fieldNames),
                from.cloze() || to.cloze()
                        ? List.of()
                        : ordinals == null
                                ? usual(from.templateNames(), to.templateNames(), List.of(), List.of())
                                : cardsOf(from, to, ordinals));
    }

    /** Returns the indexes of the old fields that go nowhere. */
    public List<Integer> dropped() {
        return IntStream.range(0, from.fields().size())
                .filter(index -> !fields.contains(index))
                .boxed()
                .toList();
    }

    /**
     * Returns each card's new ordinal. A card that the map does not name keeps its own if that takes nobody's place, so that it
     * returns when its template does. Otherwise it is retired.
     */
    Map<Integer, Integer> ordinals(Set<Integer> existing) {
        int retired = existing.stream().reduce(Ordinals.FIRST_RETIRED - 1, Math::max);
        Map<Integer, Integer> moved = new HashMap<>();
        for (int old : new TreeSet<>(existing)) {
            boolean mayStay = old >= cards.size() || (from.template(old).isEmpty() && cards.get(old) < 0);
            moved.put(old, cards.contains(old) ? cards.indexOf(old) : mayStay ? old : ++retired);
        }
        return moved;
    }

    /** The masks and the picture of an image occlusion go only by name. */
    private static List<Integer> usual(
            List<String> old, List<String> names, List<String> fixedOld, List<String> fixedNew) {
        Deque<Integer> unnamed = IntStream.range(0, old.size())
                .filter(index -> old.indexOf(old.get(index)) < index
                        || (!names.contains(old.get(index)) && !fixedOld.contains(old.get(index))))
                .boxed()
                .collect(Collectors.toCollection(ArrayDeque::new));
        List<Integer> sources = new ArrayList<>();
        for (String name : names) {
            int namesake = old.indexOf(name);
            sources.add(
                    namesake >= 0 && !sources.contains(namesake)
                            ? namesake
                            : fixedNew.contains(name) ? -1 : requireNonNullElse(unnamed.poll(), -1));
        }
        return sources;
    }

    private static List<Integer> fieldsOf(Templateset from, Templateset to, Map<String, @Nullable String> names) {
        names.forEach((target, source) -> {
            requireField(to, target);
            if (source != null) {
                requireField(from, source);
            }
        });
        return to.fieldNames().stream()
                .map(name -> names.get(name) == null ? -1 : from.fieldNames().indexOf(names.get(name)))
                .toList();
    }

    private static List<Integer> cardsOf(Templateset from, Templateset to, List<@Nullable Integer> ordinals) {
        List<Integer> named = ordinals.stream().filter(Objects::nonNull).toList();
        if (ordinals.size() != to.templates().size()
                || Set.copyOf(named).size() < named.size()
                || named.stream().anyMatch(ordinal -> from.template(ordinal).isEmpty())) {
            throw new Refusal(
                    "The map of cards needs one entry for each template of \"%s\": null, or the number of a template of \"%s\", counted from 0 and used once."
                            .formatted(to.name(), from.name()));
        }
        return ordinals.stream().map(ordinal -> requireNonNullElse(ordinal, -1)).toList();
    }

    private static void requireField(Templateset set, String name) {
        if (!set.fieldNames().contains(name)) {
            throw new Refusal("\"%s\" has no field called \"%s\". Its fields are: %s."
                    .formatted(set.name(), name, String.join(", ", set.fieldNames())));
        }
    }
}
