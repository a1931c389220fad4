package dev.reprise.web.ankiconnect;

import dev.reprise.collection.edit.TemplatesetDraft;
import dev.reprise.collection.edit.TemplatesetEditor;
import dev.reprise.collection.templatesets.Stock;
import dev.reprise.collection.templatesets.Templateset;
import dev.reprise.collection.templatesets.Templatesets;
import dev.reprise.errors.Conflict;
import dev.reprise.errors.NotFound;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** The actions on templatesets, which the protocol calls models. */
@Component
class ModelActions {
    private final Templatesets templatesets;
    private final TemplatesetEditor editor;

    ModelActions(Templatesets templatesets, TemplatesetEditor editor) {
        this.templatesets = templatesets;
        this.editor = editor;
    }

    List<Templateset> all() {
        return templatesets.oneForEachName();
    }

    static Optional<Templateset> find(String name, List<Templateset> all) {
        return all.stream().filter(set -> set.name().equalsIgnoreCase(name)).findFirst();
    }

    static Templateset named(String name, List<Templateset> all) {
        return find(name, all).orElseThrow(() -> new NotFound("model was not found: " + name));
    }

    List<String> names() {
        return all().stream().map(Templateset::name).toList();
    }

    List<String> fieldNames(Params params) {
        return named(params.text("modelName"), all()).fieldNames();
    }

    Map<String, String> styling(Params params) {
        return Map.of("css", named(params.text("modelName"), all()).css());
    }

    void updateStyling(Params params) {
        Params model = params.object("model");
        editor.save(
                named(model.text("name"), all()).reference(),
                new TemplatesetDraft(null, null, model.text("css"), null, null, null),
                false);
    }

    synchronized Map<String, Object> create(Params params) {
        String name = params.text("modelName");
        if (find(name.strip(), all()).isPresent()) {
            throw new Conflict("Model name already exists");
        }
        List<TemplatesetDraft.TemplateDraft> templates = new ArrayList<>();
        for (Params each : params.objects("cardTemplates")) {
            templates.add(new TemplatesetDraft.TemplateDraft(
                    each.text("Name", "Card " + (templates.size() + 1)), each.text("Front"), each.text("Back"), null));
        }
        List<TemplatesetDraft.FieldDraft> fields = params.texts("inOrderFields").stream()
                .map(field -> new TemplatesetDraft.FieldDraft(field, null))
                .toList();
        TemplatesetDraft draft = new TemplatesetDraft(
                name, params.flag("isCloze", false), params.text("css", Stock.css()), fields, templates, null);
        return describe(templatesets.get(editor.save("", draft, false).id()));
    }

    private static Map<String, Object> describe(Templateset set) {
        List<Map<String, Object>> fields = new ArrayList<>();
        set.fieldNames().forEach(name -> fields.add(Map.of("name", name, "ord", fields.size())));
        List<Map<String, Object>> templates = new ArrayList<>();
        set.templates()
                .forEach(each -> templates.add(Map.of(
                        "name", each.name(), "ord", templates.size(), "qfmt", each.front(), "afmt", each.back())));
        return Map.of(
                "id",
                set.id(),
                "name",
                set.name(),
                "type",
                set.cloze() ? 1 : 0,
                "css",
                set.css(),
                "flds",
                fields,
                "tmpls",
                templates);
    }
}
