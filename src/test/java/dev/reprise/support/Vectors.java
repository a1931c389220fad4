package dev.reprise.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import tools.jackson.databind.JsonNode;

/** A file of golden vectors, with its tolerance. */
public record Vectors(JsonNode json) {
    public static Vectors of(String name) {
        return new Vectors(Corpus.json("vectors/" + name + ".json"));
    }

    public JsonNode get(String key) {
        assertThat(json.get(key)).isNotEmpty();
        return json.get(key);
    }

    public void assertClose(double actual, JsonNode expected) {
        assertClose(actual, expected, json.at("/tolerance/relative").asDouble());
    }

    public void assertClose(double actual, JsonNode expected, double relative) {
        assertThat(actual)
                .isCloseTo(
                        expected.asDouble(),
                        within(json.at("/tolerance/absolute").asDouble() + relative * Math.abs(expected.asDouble())));
    }
}
