package dev.reprise.web.edit;

import static java.util.Objects.requireNonNull;

import dev.reprise.collection.edit.TemplatesetDraft;
import dev.reprise.collection.edit.TemplatesetEditor;
import dev.reprise.collection.templatesets.Templateset;
import dev.reprise.collection.templatesets.Templatesets;
import dev.reprise.errors.NotFound;
import dev.reprise.web.CardFaces;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The routes for templatesets, in which {@code set} is an id or a name. */
@RestController
@RequestMapping("/api/v1/templatesets")
class TemplatesetsApi {
    record Listed(String reference, String name) {}

    private final Templatesets templatesets;
    private final TemplatesetEditor editor;

    TemplatesetsApi(Templatesets templatesets, TemplatesetEditor editor) {
        this.templatesets = templatesets;
        this.editor = editor;
    }

    @GetMapping
    Map<String, List<Listed>> list() {
        return Map.of(
                "templatesets",
                templatesets.offered().stream()
                        .map(set -> new Listed(set.reference(), set.name()))
                        .toList());
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    TemplatesetEditor.Outcome create(@RequestBody TemplatesetDraft body) {
        return editor.save("", body, false);
    }

    @GetMapping("/{set}")
    TemplatesetDraft get(@PathVariable String set) {
        Templateset found = templatesets.named(set);
        return TemplatesetDraft.of(found, templatesets.version(found.id()));
    }

    @PatchMapping("/{set}")
    TemplatesetEditor.Outcome change(
            @PathVariable String set,
            @RequestBody TemplatesetDraft body,
            @RequestParam(defaultValue = "false") boolean dryRun) {
        return editor.save(set, body, dryRun);
    }

    @PostMapping("/{set}/copy")
    @ResponseStatus(HttpStatus.CREATED)
    TemplatesetEditor.Outcome copy(@PathVariable String set, @RequestParam Optional<String> name) {
        return editor.copy(set, name.orElse(null));
    }

    @DeleteMapping("/{set}")
    Map<String, String> delete(@PathVariable String set) {
        editor.delete(templatesets.named(set).id());
        return Map.of("deleted", set);
    }

    @PostMapping("/preview")
    Map<String, List<CardFaces>> preview(
            @RequestParam(defaultValue = "") String set, @RequestBody TemplatesetDraft body) {
        return Map.of(
                "cards", editor.preview(set, body).stream().map(CardFaces::of).toList());
    }

    @PostMapping("/{set}/templates")
    @ResponseStatus(HttpStatus.CREATED)
    TemplatesetEditor.Outcome addTemplate(@PathVariable String set, @RequestBody TemplatesetDraft.TemplateDraft body) {
        return editTemplates(
                set,
                0,
                all -> all.add(new TemplatesetDraft.TemplateDraft(body.name(), body.front(), body.back(), null)));
    }

    @PutMapping("/{set}/templates/{ordinal}")
    TemplatesetEditor.Outcome replaceTemplate(
            @PathVariable String set, @PathVariable int ordinal, @RequestBody TemplatesetDraft.TemplateDraft body) {
        return editTemplates(
                set,
                ordinal,
                all -> all.set(
                        ordinal, new TemplatesetDraft.TemplateDraft(body.name(), body.front(), body.back(), ordinal)));
    }

    @DeleteMapping("/{set}/templates/{ordinal}")
    TemplatesetEditor.Outcome removeTemplate(@PathVariable String set, @PathVariable int ordinal) {
        return editTemplates(set, ordinal, all -> all.remove(ordinal));
    }

    private TemplatesetEditor.Outcome editTemplates(
            String set, int ordinal, Consumer<List<TemplatesetDraft.TemplateDraft>> edit) {
        TemplatesetDraft current = get(set);
        List<TemplatesetDraft.TemplateDraft> all = new ArrayList<>(requireNonNull(current.templates()));
        if (ordinal < 0 || (ordinal > 0 && ordinal >= all.size())) {
            throw new NotFound("There is no template number " + ordinal + ", counting from 0.");
        }
        edit.accept(all);
        return editor.save(set, new TemplatesetDraft(null, null, null, null, all, current.version()), false);
    }
}
