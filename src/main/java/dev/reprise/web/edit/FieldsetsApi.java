package dev.reprise.web.edit;

import dev.reprise.collection.cards.CardEffect;
import dev.reprise.collection.edit.FieldText;
import dev.reprise.collection.edit.FieldsetEditor;
import dev.reprise.collection.fieldsets.Fieldsets;
import dev.reprise.collection.media.Attachments;
import dev.reprise.files.LimitedStream;
import dev.reprise.storage.Entities;
import dev.reprise.study.actions.CardActions;
import dev.reprise.study.actions.Trash;
import dev.reprise.study.actions.TypeChanges;
import dev.reprise.web.CardFaces;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
class FieldsetsApi {
    record Preview(
            List<FieldText> fields,
            List<String> html,
            List<CardFaces> cards,
            CardEffect effect,
            List<Long> duplicates) {}

    private final FieldsetEditor editor;
    private final Fieldsets fieldsets;
    private final Trash trash;
    private final Attachments attachments;
    private final Entities entities;
    private final TypeChanges types;

    FieldsetsApi(
            FieldsetEditor editor,
            Fieldsets fieldsets,
            Trash trash,
            Attachments attachments,
            Entities entities,
            TypeChanges types) {
        this.types = types;
        this.editor = editor;
        this.fieldsets = fieldsets;
        this.trash = trash;
        this.attachments = attachments;
        this.entities = entities;
    }

    @GetMapping("/fieldsets")
    Map<String, List<FieldsetEditor.EditableFieldset>> list(
            @RequestParam(defaultValue = "0") long offset, @RequestParam(defaultValue = "100") int limit) {
        return Map.of(
                "fieldsets",
                fieldsets.page(offset, Math.max(1, Math.min(limit, 1_000))).stream()
                        .map(each -> editor.get(each.id()))
                        .toList());
    }

    @PostMapping("/fieldsets")
    @ResponseStatus(HttpStatus.CREATED)
    FieldsetEditor.EditableFieldset create(@RequestBody FieldsetEditor.FieldsetChange body) {
        return editor.create(body);
    }

    @GetMapping("/fieldsets/{id}")
    FieldsetEditor.EditableFieldset get(@PathVariable long id) {
        return editor.get(id);
    }

    @PatchMapping("/fieldsets/{id}")
    TypeChanges.Edited change(@PathVariable long id, @RequestBody FieldsetEditor.FieldsetChange body) {
        return types.edit(id, body);
    }

    @DeleteMapping("/fieldsets/{id}")
    CardActions.Done delete(@PathVariable long id) {
        return trash.deleteFieldset(id);
    }

    /** Previews an edit without saving it. The id 0 stands for a new fieldset. */
    @PostMapping("/fieldsets/{id}/preview")
    Preview preview(@PathVariable long id, @RequestBody FieldsetEditor.FieldsetChange body) {
        if (body.fields() != null && !body.fields().isEmpty()) {
            entities.startInBackground();
        }
        FieldsetEditor.Trial trial = editor.trial(id, body);
        return new Preview(
                trial.fields(),
                trial.html(),
                trial.cards().stream().map(CardFaces::of).toList(),
                trial.effect(),
                trial.duplicates());
    }

    @GetMapping("/tags")
    Map<String, List<String>> tags() {
        return Map.of("tags", fieldsets.tags());
    }

    @PostMapping(path = "/media", consumes = MediaType.APPLICATION_OCTET_STREAM_VALUE)
    @ResponseStatus(HttpStatus.CREATED)
    Map<String, String> upload(@RequestParam String name, HttpServletRequest request) throws IOException {
        LimitedStream.require(request.getContentLengthLong(), Attachments.MOST_BYTES, name);
        return Map.of("name", attachments.add(name, request.getInputStream()));
    }
}
