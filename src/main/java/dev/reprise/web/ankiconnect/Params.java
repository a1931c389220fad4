package dev.reprise.web.ankiconnect;

import dev.reprise.errors.Refusal;
import dev.reprise.text.Json;
import dev.reprise.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Reads the parameters of an action, naming the one that is wrong. */
record Params(JsonNode json) {
    private static final int MOST_OBJECTS = 50_000;

    boolean has(String key) {
        return json.hasNonNull(key);
    }

    String text(String key) {
        if (!has(key) || !json.get(key).isValueNode()) {
            throw wrong(key, "a text");
        }
        return json.get(key).asString();
    }

    String text(String key, String otherwise) {
        return has(key) ? text(key) : otherwise;
    }

    boolean flag(String key, boolean otherwise) {
        if (has(key) && !json.get(key).isBoolean()) {
            throw wrong(key, "true or false");
        }
        return has(key) ? json.get(key).asBoolean() : otherwise;
    }

    long id(String key) {
        return idOf(json.path(key), key);
    }

    List<Long> ids(String key) {
        return list(key).map(each -> idOf(each, key)).toList();
    }

    List<String> texts(String key) {
        return list(key)
                .map(each -> {
                    if (!each.isString() && !each.isNumber()) {
                        throw wrong(key, "a list of texts");
                    }
                    return each.asString();
                })
                .toList();
    }

    List<String> optionalTexts(String key) {
        return has(key) ? texts(key) : List.of();
    }

    Params object(String key) {
        if (!json.path(key).isObject()) {
            throw wrong(key, "an object");
        }
        return new Params(json.get(key));
    }

    Params optional(String key) {
        return has(key) ? object(key) : new Params(Json.MAPPER.createObjectNode());
    }

    List<Params> objects(String key) {
        if (json.path(key).size() > MOST_OBJECTS) {
            throw wrong(key, "a list of at most " + Words.number(MOST_OBJECTS));
        }
        return list(key).map(Params::new).toList();
    }

    /** Returns the objects of a key that may hold none, one or a list of them. */
    List<Params> oneOrMany(String key) {
        return json.path(key).isArray() ? objects(key) : has(key) ? List.of(object(key)) : List.of();
    }

    Map<String, String> textsByName(String key) {
        Params object = object(key);
        Map<String, String> texts = new LinkedHashMap<>();
        object.json.propertyNames().forEach(name -> texts.put(name, object.text(name, "")));
        return texts;
    }

    private Stream<JsonNode> list(String key) {
        if (!json.path(key).isArray()) {
            throw wrong(key, "a list");
        }
        return json.get(key).valueStream();
    }

    private static long idOf(JsonNode value, String key) {
        if (!(value.isNumber() || value.isString()) || !value.asString().matches("-?\\d{1,18}")) {
            throw wrong(key, "made of whole numbers");
        }
        return Long.parseLong(value.asString());
    }

    private static Refusal wrong(String key, String expected) {
        return new Refusal("The parameter " + key + " must be " + expected + ".");
    }
}
