package dev.reprise.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reprise.collection.Templateset;
import dev.reprise.transfer.stream.ContentSink;
import dev.reprise.transfer.stream.IncomingCard;
import dev.reprise.transfer.stream.IncomingFieldset;
import dev.reprise.transfer.stream.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.springframework.core.io.ClassPathResource;

/** A few cards that teach the keys. In its file a rule separates the cards, and a line of "?" the two sides. */
final class SampleDeck implements Source {
    private static final String DECK = "Getting started";
    private static final Templateset TEMPLATESET = Templateset.plain(
            1_797_811_200_000L,
            "Reprise sample",
            false,
            List.of("Front", "Back"),
            List.of(new Templateset.Template("Card 1", "{{Front}}", "{{FrontSide}}<hr id=answer>{{Back}}")),
            """
            .card { max-width: 32em; margin: 2em auto; padding: 0 1em; font: 1.3rem/1.5 system-ui; text-align: center; }
            code { padding: 0 .35em; border: 1px solid #8888; border-radius: .3em; }""");

    @Override
    public String name() {
        return DECK;
    }

    @Override
    public void readContent(ContentSink sink) {
        sink.templateset(TEMPLATESET);
        Parser parser = Parser.builder().build();
        HtmlRenderer renderer = HtmlRenderer.builder().build();
        String[] entries = text().split("\n---\n", -1);
        for (int i = 0; i < entries.length; i++) {
            List<String> fields = Arrays.stream(entries[i].split("\n\\?\n", 2))
                    .map(side -> renderer.render(parser.parse(side)).strip())
                    .toList();
            List<IncomingCard> cards = List.of(IncomingCard.unseen(0, DECK, i));
            sink.fieldset(
                    new IncomingFieldset(0, "reprise-sample-" + i, TEMPLATESET.sourceId(), fields, List.of(), 0, cards),
                    (i + 1.0) / entries.length);
        }
    }

    private static String text() {
        try {
            return new ClassPathResource("sample-deck.md").getContentAsString(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
