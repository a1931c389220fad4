package dev.reprise.transfer.merging;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.reprise.collection.sources.FieldsetOriginal;
import dev.reprise.collection.templatesets.Templateset;
import dev.reprise.transfer.stream.IncomingFieldset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Merges a known fieldset with its source, field by field. A change on only one side is kept, and if both sides changed
 * a field, the later change wins.
 */
public final class FieldsetMerge {
    /**
     * One side of the merge.
     *
     * @param names what the source calls the fields of the templateset
     * @param fields null where this side has no such field
     * @param tags null if the source's format has no tags
     * @param modified a time, or {@link IncomingFieldset#CURRENT}
     */
    public record Version(
            Templateset templateset,
            List<String> names,
            List<@Nullable String> fields,
            @Nullable List<String> tags,
            long modified) {
        @Nullable
        String field(Version layout, int index) {
            int place = layout.templateset.id() == templateset.id() ? index : names.indexOf(layout.names.get(index));
            return place >= 0 && place < fields.size() ? fields.get(place) : null;
        }

        private Version renamed(List<String> others) {
            return new Version(templateset, others, fields, tags, modified);
        }

        private Version laidOutAs(Version layout) {
            List<@Nullable String> moved = new ArrayList<>();
            layout.names.forEach(name -> moved.add(field(this, names.indexOf(name))));
            return new Version(layout.templateset, layout.names, moved, tags, modified);
        }

        private long matches(Version other) {
            return IntStream.range(0, fields.size())
                    .filter(index -> Objects.equals(fields.get(index), other.field(this, index)))
                    .count();
        }
    }

    /**
     * @param original what the next import compares with
     * @param replacesEdit whether the source's text replaced an edit by the learner
     * @param overridesSource whether the learner's edit was kept over a change in the source
     */
    public record Result(
            Templateset templateset,
            List<String> fields,
            List<String> tags,
            long modified,
            FieldsetOriginal original,
            boolean replacesEdit,
            boolean overridesSource) {}

    private final Version local;
    private final FieldsetOriginal original;
    private final Version incoming;
    private final boolean current;
    private final boolean sourceChanged;
    private final Map<String, String> digests = new HashMap<>();
    private boolean replacesEdit;
    private boolean overridesSource;

    public FieldsetMerge(Version local, FieldsetOriginal original, Version incoming) {
        Optional<Version> following = followingTheMap(local, original, incoming);
        this.local = following.map(moved -> local.renamed(moved.names())).orElse(local);
        this.original = original;
        this.incoming = following.orElse(incoming);
        current = incoming.modified() == IncomingFieldset.CURRENT;
        sourceChanged = current
                || (incoming.modified() > original.modified()
                        && incoming.modified() != local.modified()
                        && !original.changes().contains(incoming.modified()));
    }

    /** Returns the source's text in the fields where a change of templateset has put it, if one has. */
    private static Optional<Version> followingTheMap(Version local, FieldsetOriginal original, Version incoming) {
        if (original.movedFrom() == null || incoming.templateset().sourceId() != original.templateset()) {
            return Optional.empty();
        }
        Version moved = incoming.laidOutAs(local.renamed(original.namesInSource(local.names())));
        // Under one templateset, text that matches better as it stands has come back from an export.
        boolean hasMovedAlready =
                incoming.templateset().id() == local.templateset().id()
                        && incoming.matches(local) > moved.matches(local);
        return hasMovedAlready ? Optional.empty() : Optional.of(moved);
    }

    /** @param keepsAllTags whether even tags that came from an earlier import are the learner's own */
    public Result result(long now, BooleanSupplier keepsAllTags) {
        Version layout = moves() ? incoming : local;
        boolean takesText = sourceChanged || (moves() && incoming.modified() == original.modified());
        digests.putAll(requireNonNullElse(original.fields(), Map.of()));
        replacesEdit = moves() && orphans().anyMatch(this::isEdited);
        List<String> fields = IntStream.range(0, layout.names().size())
                .mapToObj(index -> field(layout, index, takesText))
                .toList();
        TagMerge tags = tags(keepsAllTags);
        boolean asIncoming = fields.equals(incoming.fields()) && tags.tags().equals(incoming.tags());
        long sourceTime = current ? Math.max(now, local.modified() + 1) : incoming.modified();
        long modified = !sourceChanged
                ? local.modified()
                : current || (asIncoming && sourceTime > local.modified())
                        ? sourceTime
                        : Math.max(sourceTime, local.modified()) + 1;
        FieldsetOriginal next = new FieldsetOriginal(
                moves() ? layout.templateset().sourceId() : original.templateset(),
                original.fields() == null ? null : digests,
                tags.original(),
                sourceChanged ? sourceTime : original.modified(),
                original.changes(),
                moves() ? null : original.movedFrom());
        return new Result(
                layout.templateset(),
                fields,
                tags.tags(),
                modified,
                next.changedAt(modified),
                replacesEdit,
                overridesSource);
    }

    private String field(Version layout, int index, boolean takesText) {
        String name = layout.names().get(index);
        String mine = local.field(layout, index);
        String theirs = requireNonNullElse(incoming.field(layout, index), requireNonNullElse(mine, ""));
        if (mine != null && (!takesText || theirs.equals(mine))) {
            return mine;
        }
        if (mine != null && original.differs(name, mine)) {
            return ofEditedField(name, mine, theirs);
        }
        digests.put(name, FieldsetOriginal.digest(theirs));
        return theirs;
    }

    private String ofEditedField(String name, String mine, String theirs) {
        if (!original.differs(name, theirs)) {
            return mine;
        }
        // Incoming text that contains the learner's edit came back through an export, so it still counts as their edit
        // in later imports.
        if (isLater() && !mine.isBlank() && theirs.contains(mine)) {
            return theirs;
        }
        digests.put(name, FieldsetOriginal.digest(theirs));
        replacesEdit |= isLater();
        overridesSource |= !isLater();
        return isLater() ? theirs : mine;
    }

    private TagMerge tags(BooleanSupplier keepsAllTags) {
        List<String> mine = requireNonNull(local.tags());
        List<String> theirs = incoming.tags();
        if (theirs == null || !sourceChanged) {
            return new TagMerge(mine, original.tags());
        }
        List<String> gone = TagMerge.without(original.tags(), theirs);
        return TagMerge.of(
                mine,
                !gone.isEmpty() && keepsAllTags.getAsBoolean()
                        ? TagMerge.without(original.tags(), gone)
                        : original.tags(),
                theirs);
    }

    /**
     * Returns whether the fieldset switches to the incoming templateset. If the learner gave it a different
     * templateset, it keeps that one.
     */
    private boolean moves() {
        Templateset from = local.templateset();
        Templateset to = incoming.templateset();
        boolean retyped = from.sourceId() != original.templateset() && to.sourceId() == original.templateset();
        boolean wanted = sourceChanged || (from.sourceId() == to.sourceId() && to.modified() > from.modified());
        boolean replaced = sourceChanged || incoming.modified() == original.modified();
        return from.id() != to.id()
                && !retyped
                && wanted
                && orphans().allMatch(index -> replaced && (!isEdited(index) || (sourceChanged && isLater())));
    }

    /** Returns the indexes of the non-blank local fields whose names the incoming templateset lacks. */
    private Stream<Integer> orphans() {
        return IntStream.range(0, local.names().size())
                .boxed()
                .filter(index -> !incoming.names().contains(local.names().get(index))
                        && !requireNonNullElse(local.field(local, index), "").isBlank());
    }

    private boolean isEdited(int index) {
        return original.differs(local.names().get(index), requireNonNullElse(local.field(local, index), ""));
    }

    private boolean isLater() {
        return current || incoming.modified() > local.modified();
    }
}
