package dev.reprise.web.study;

import static java.util.Objects.requireNonNullElse;

import dev.reprise.errors.Refusal;
import dev.reprise.study.review.Answer;
import dev.reprise.study.review.LateAnswers;
import dev.reprise.text.Json;
import dev.reprise.text.Words;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

/** The route for the answers that a device has kept. */
@RestController
class BatchApi {
    private static final int MOST_ANSWERS = 10_000;

    private final LateAnswers late;

    BatchApi(LateAnswers late) {
        this.late = late;
    }

    /** Describes the body for OpenAPI only. An answer with {@code undo} takes back the one with its id. */
    record Batch(List<KeptAnswer> answers) {}

    record KeptAnswer(String id, long cardId, Instant answeredAt, String grade, long viewTimeMs, boolean undo) {}

    /** @param reason why it was refused, or empty */
    record Result(JsonNode id, String status, String reason) {}

    /** Answers with one result for each answer, in the order given. One that cannot be read is refused, and the rest count. */
    @PostMapping("/api/v1/reviews/batch")
    Map<String, List<Result>> record(
            @RequestBody @Parameter(schema = @Schema(implementation = Batch.class)) JsonNode body) {
        if (!body.path("answers").isArray()) {
            throw new Refusal("answers must be a list.");
        }
        if (body.path("answers").size() > MOST_ANSWERS) {
            throw new Refusal(
                    "A batch is limited to " + Words.number(MOST_ANSWERS) + " answers. Send them in several.");
        }
        List<JsonNode> answers = body.path("answers").valueStream().toList();
        Map<Integer, Result> results = new TreeMap<>();
        IntStream.range(0, answers.size())
                .boxed()
                .sorted(Comparator.comparing(place -> timeOrLast(answers.get(place))))
                .forEach(place -> results.put(place, resultOf(answers.get(place))));
        return Map.of("results", List.copyOf(results.values()));
    }

    private Result resultOf(JsonNode answer) {
        JsonNode id = answer.path("id");
        LateAnswers.Result result = read(answer).get();
        return new Result(id.isMissingNode() ? Json.MAPPER.nullNode() : id, Words.of(result.status()), result.reason());
    }

    /** Only a fault of the answer itself is a refusal. One of the database fails the request, so that the device tries again. */
    private Supplier<LateAnswers.Result> read(JsonNode body) {
        try {
            String id = ReviewBody.id(body);
            if (body.path("undo").asBoolean(false)) {
                return () -> late.takeBack(id);
            }
            Answer answer = ReviewBody.toLateAnswer(body);
            Instant at = ReviewBody.answeredAt(body);
            return () -> late.record(id, answer, at);
        } catch (Refusal e) {
            return () -> LateAnswers.Result.refused(String.valueOf(e.getMessage()));
        }
    }

    private static Instant timeOrLast(JsonNode answer) {
        try {
            return requireNonNullElse(ReviewBody.answeredAt(answer), Instant.MAX);
        } catch (Refusal unreadable) {
            return Instant.MAX;
        }
    }
}
