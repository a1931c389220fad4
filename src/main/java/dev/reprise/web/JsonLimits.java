package dev.reprise.web;

import dev.reprise.text.Words;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.json.JsonMapper;

/** Bounds on a JSON body, which the parser checks as it reads. Small parts take far more memory than bytes, so they are counted too. */
public record JsonLimits(int bytes) {
    /** This is room for the largest note, even if all of its letters are escaped. */
    public static final JsonLimits API = new JsonLimits(32_000_000);

    private static final int PARTS = 1_000_000;

    public JsonMapper.Builder mapper() {
        return JsonMapper.builder(JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxDocumentLength(bytes)
                        .maxStringLength(bytes)
                        .maxTokenCount(PARTS)
                        .build())
                .build());
    }

    public String objection() {
        return "The request is over the limit of " + Words.bytes(bytes) + " and " + Words.number(PARTS)
                + " keys, values and brackets, or is nested too deeply. Send it in parts.";
    }
}
