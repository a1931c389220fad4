package dev.reprise.assistant;

import dev.reprise.errors.Conflict;
import dev.reprise.errors.Refusal;
import dev.reprise.text.Json;
import dev.reprise.text.Words;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** What the language model can be asked. Each call waits for its reply, and sends only the texts that it is given. */
@Component
public class Assistant {

    private static final String PICK_GAP = """
        The user sends the text of a flashcard. Choose the one word or short phrase in it that is most worth recalling. \
        Copy it exactly. Reply with JSON: {"phrase": "..."}""";
    private static final String REWORD = """
        The user sends a flashcard. Write its question in other words, in the same language, with the same meaning and difficulty. \
        Never reveal the answer. Reply with JSON: {"question": "..."}""";
    private static final String DRAFT = """
        The user sends a text to learn. Write up to 12 flashcards on its main facts, in its language. Each has one question that makes sense alone, \
        and a short answer from the text. Reply with JSON: {"cards": [{"question": "...", "answer": "..."}]}""";
    private static final String TEXT = "{\"type\": \"string\"}";

    public record Draft(String front, String back) {}

    private final AssistantSetup setup;

    public Assistant(AssistantSetup setup) {
        this.setup = setup;
    }

    /** Returns a text with brackets around what is most worth recalling. One that has a gap already is not sent. */
    public String pickGap(String text) {
        return Replies.hasGap(text) ? text : Replies.withGap(text, ask(PICK_GAP, text, object(TEXT, "phrase"), 1));
    }

    public String reword(String question, String answer) {
        return Replies.question(
                question,
                answer,
                ask(REWORD, "Question: " + question + "\nAnswer: " + answer, object(TEXT, "question"), 1));
    }

    /** A text that a small context could not hold, such as a long one in Chinese, is sent in parts. */
    public List<Draft> draft(String text) {
        if (text.isBlank() || text.length() > ContextSize.MOST_LETTERS) {
            throw new Refusal(
                    "Give the assistant a text of up to " + Words.number(ContextSize.MOST_LETTERS) + " characters.");
        }
        String cards = "{\"type\": \"array\", \"maxItems\": 12, \"items\": " + object(TEXT, "question", "answer") + "}";
        return ContextSize.parts(text).stream()
                .flatMap(part -> Replies.drafts(ask(DRAFT, part, object(cards, "cards"), 3)).stream())
                .distinct()
                .toList();
    }

    /** @param patience how many times the usual wait is allowed */
    private String ask(String instructions, String text, String schema, int patience) {
        Endpoint endpoint = setup.endpoint()
                .orElseThrow(() -> new Conflict(
                        "The assistant is off. Whoever runs the server can set it up with: reprise llm --set"));
        if (text.isBlank() || !ContextSize.fits(text)) {
            throw new Refusal("Give the assistant a text of up to " + Words.number(ContextSize.MOST_LETTERS)
                    + " characters, or a quarter of that in a script such as Chinese.");
        }
        return new ChatClient(endpoint, setup.patience().multipliedBy(patience)).complete(instructions, text, schema);
    }

    /** Returns the schema of an object whose keys are all required and of one type. */
    private static String object(String type, String... keys) {
        return "{\"type\": \"object\", \"additionalProperties\": false, \"required\": %s, \"properties\": {%s}}"
                .formatted(
                        Json.write(keys),
                        Stream.of(keys).map(key -> "\"" + key + "\": " + type).collect(Collectors.joining(", ")));
    }
}
