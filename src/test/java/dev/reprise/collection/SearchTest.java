package dev.reprise.collection;

import static dev.reprise.support.PackageBuilder.BASIC;
import static dev.reprise.support.PackageBuilder.REVERSED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reprise.Refusal;
import dev.reprise.support.Cli;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.WithLearner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest extends WithLearner {
    @BeforeEach
    void cards() {
        learner.imports(new PackageBuilder()
                .deck("Animals::Pets")
                .note(BASIC, "<b>Dog</b>", "ein Hund<br>CAFÉ")
                .noteHas("tags = 'pet lang::de'")
                .dueOn(60, 12)
                .cardHas("flags = 1")
                .review("2026-03-01T10:00:00Z", 1, 1, 12, 5)
                .note(BASIC, "猫", "cat's 100%_ <img src=tom.png>")
                .cardHas("queue = -1")
                .deck("Other deck")
                .note(REVERSED, "hotdog", "ΟΔΟΣ")
                .noteHas("tags = 'food'"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            dog                          | Dog hotdog ΟΔΟΣ
            DOG -hund card:1             | hotdog
            猫 or (café "ein hund")       | Dog 猫
            οδος                         | hotdog ΟΔΟΣ
            nc:cafe                      | Dog
            w:dog                        | Dog
            d_g h*d                      | Dog hotdog ΟΔΟΣ
            "cat's 100%\\_"              | 猫
            tom.png                      | 猫
            front:dog                    | Dog
            front:*dog "card:card 2"     | ΟΔΟΣ
            re:^h.t card:1               | hotdog
            deck:animals                 | Dog 猫
            "deck:other d*" note:*200    | hotdog ΟΔΟΣ
            tag:lang                     | Dog
            tag:none                     | 猫
            tag:f* -card:1               | ΟΔΟΣ
            is:due flag:1 is:review      | Dog
            -is:due -is:suspended card:1 | hotdog
            prop:ivl>=12 prop:due=0      | Dog
            rated:2:1 -rated:1           | Dog
            nid:1002,9 is:new            | 猫
            `';DROP TABLE cards;--`      | ``
            """)
    void finds(String query, String fronts) {
        assertThat(learner.cards(query).stream().map(CardListing::frontText).collect(Collectors.joining(" ")))
                .isEqualTo(fronts);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            dog "cat    | 5
            a (b or c   | 3
            a b)        | 4
            dog or      | 7
            a is:hungry | 3
            prop:ivl    | 1
            re:[        | 1
            """)
    void malformedQuerySaysWhere(String query, int position) {
        assertThatThrownBy(() -> learner.cards(query))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("character " + position + ".");
    }

    @Test
    void commonWordIsFoundAndNegatedToo() {
        learner.imports(PackageBuilder.basic(2_100).sql("UPDATE notes SET guid = 'many' || id"));
        assertThat(Stream.of("question", "-question")
                        .map(query -> learner.bean(Cards.class)
                                .count(learner.bean(Search.class).filter(query))))
                .containsExactly(2_100L, 4L);
        assertThat(Cli.run(learner.directory, "cards", "-question", "-dog").out())
                .hasLineCount(1)
                .contains("猫");
    }
}
