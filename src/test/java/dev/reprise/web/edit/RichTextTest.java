package dev.reprise.web.edit;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import dev.reprise.collection.cards.CardListing;
import dev.reprise.collection.fieldsets.Fieldsets;
import dev.reprise.scheduling.Grade;
import dev.reprise.storage.Database;
import dev.reprise.support.InBrowser;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.Samples;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RichTextTest extends InBrowser {
    private static final String FRONT = ".rich[aria-label=Front]";

    @Test
    void aFieldsScriptsHandlersAndRemoteImagesNeitherRunNorLoadAndSurviveAnEdit() throws IOException {
        expectFailures("0 /elsewhere.* csp");
        String elsewhere = server.url("/elsewhere");
        String html =
                ("<script>window.ran = 1</script><img src=\"%1$s.png\" onerror=\"window.ran = 2\"><style>body { display: none }</style>"
                                + "<div id=\"editor\" class=\"panel\" onclick=\"window.ran = 3\" style=\"position: fixed; color: red; background: url(%1$s)\">text</div>"
                                + "<svg onload=\"window.ran = 4\"><image href=\"%1$s\"></image></svg><iframe src=\"%1$s\"></iframe><video poster=\"%1$s\"></video>"
                                + "<img src=\"../../../elsewhere\" srcset=\"%1$s 2x\"><a href=\"javascript:window.ran = 5\">link</a><!-- remark --><x-word a=\"1\">end</x-word>")
                        .formatted(elsewhere);
        List<String> loaded = new ArrayList<>();
        page.onRequest(request -> {
            if (request.frame().equals(page.mainFrame()) && request.url().startsWith(elsewhere)) {
                loaded.add(request.url());
            }
        });
        edit(html);
        page.locator(FRONT).getByText("text").click();
        page.locator(FRONT).getByText("link").click();
        assertThat(page.evaluate("window.ran")).isNull();
        see(FRONT + " div").hasCSS("position", "static");
        assertAccessible();
        page.keyboard().press("Control+End");
        page.keyboard().type("s");
        assertThat(saved().get(0)).isEqualTo(html.replace(">end<", ">ends<"));
        assertThat(loaded).isEmpty();
    }

    @Test
    void aFieldThatEndsUpUnchangedIsSavedByteForByte() {
        String odd = "j&#x27;ai <B CLASS=x>un\r\n<p>chat";
        edit(odd);
        see(FRONT).hasText("j'ai un chat");
        page.keyboard().type("x");
        page.keyboard().press("Control+z");
        page.keyboard().press("Control+Shift+X");
        page.keyboard().press("Control+Shift+X");
        page.fill(".rich[aria-label=Back]", "other");
        assertThat(saved()).containsExactly(odd, "other");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Control+b       | one <b>two</b>                  | one **two**
    Control+i       | one <i>two</i>                  | one *two*
    Control+e       | one <code>two</code>            | one `two`
    Control+m       | one \\(two\\)                   | one $two$
    Control+Shift+8 | <ul><li>one two</li></ul>       | - one two
    Control+Shift+7 | <ol><li>one two</li></ol>       | 1. one two
    """)
    void eachKeyFormatsHtmlAsHtmlAndMarkdownAsMarkdown(String key, String html, String markdown) {
        edit("one two");
        formatLastWord(key);
        assertThat(saved().get(0)).isEqualTo(html);
        addInMarkdown("Basic");
        page.fill("[name=Front]", "one two");
        formatLastWord(key);
        see("[name=Front]").hasValue(markdown);
    }

    @Test
    void theClozeButtonSwitchesTheTypeAndKeepsFormattingAndProgress() {
        edit("Yo <b>tengo</b> hambre");
        learner.answer(learner.forced(), Grade.GOOD);
        List<String> progress = learner.progress();
        page.locator(FRONT).selectText();
        page.click("#cloze");
        see("#editor output").containsText("now Cloze");
        page.click("#save");
        see("#undo").isVisible();
        assertThat(learner.bean(Fieldsets.class).get(1001).fields())
                .containsExactly("{{c1::Yo <b>tengo</b> hambre}}", "back");
        assertThat(learner.cards()).extracting(CardListing::frontText).containsExactly("[...]");
        assertThat(learner.progress()).isEqualTo(progress);
    }

    @Test
    void aClozeMadeInTheBackBecomesTheText() {
        open("/add");
        write("Front", "Peru");
        write("Back", "Its capital is Lima");
        formatLastWord("Control+Shift+C");
        see("[name=Text]").hasValue("Its capital is {{c1::Lima}}");
        see("[name='Back Extra']").hasValue("Peru");
    }

    @Test
    void anInputMethodComposesUndisturbed() {
        edit("<b>a</b> ");
        CDPSession devTools = page.context().newCDPSession(page);
        for (String text : List.of("ね", "ねこ")) {
            devTools.send(
                    "Input.imeSetComposition",
                    JsonParser.parseString("{text: '%s', selectionStart: 1, selectionEnd: 1}".formatted(text))
                            .getAsJsonObject());
            pause();
        }
        page.keyboard().insertText("猫");
        page.keyboard().press("Enter");
        page.keyboard().type("cat");
        assertThat(saved().get(0)).matches("<b>a(</b>)? ?猫<br>cat(</b>)? ?");
    }

    @Test
    void pastedHtmlIsReducedAndAFieldsOwnMediaCanBeCutAndPasted() {
        edit("<img class=\"big\" src=\"a.svg\">[sound:a.mp3]");
        see(FRONT + " img >> nth=0").hasJSProperty("naturalWidth", 400);
        page.keyboard().press("Control+a");
        page.keyboard().press("Control+x");
        page.locator(FRONT).evaluate("""
    field => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/html', '<span style="color: red" onclick="x()">a <i class="c">b</i></span><script>x()</script>');
      field.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true, cancelable: true}));
    }""");
        page.locator(".rich[aria-label=Back]").selectText();
        page.keyboard().press("Control+v");
        assertThat(saved()).containsExactly("a <i>b</i>", "<img class=\"big\" src=\"a.svg\">[sound:a.mp3]");
    }

    @Test
    void aRecordingIsStoredAsASoundThatPlays() {
        edit("say");
        page.click("#record");
        see("#record").hasAttribute("aria-pressed", "true");
        page.waitForTimeout(700);
        page.click("#record");
        see(FRONT + " [data-sound]").isVisible();
        Object seconds = page.evaluate("""
    async () => {
      const address = document.querySelector('#editor').dataset.media + document.querySelector('[data-sound]').dataset.sound;
      return (await new AudioContext().decodeAudioData(await (await fetch(address)).arrayBuffer())).duration + 1e-9;
    }""");
        assertThat((Double) seconds).isGreaterThan(0.1);
        assertThat(saved().get(0)).matches("say\\[sound:recording-\\d+\\.wav]");
    }

    @Test
    void tagsAreCompletedAndTheDeckIsChanged() {
        edit("one");
        server.post("/api/v1/fieldsets", Map.of("fields", Map.of("Front", "x"), "tags", List.of("grammar::verbs")));
        page.fill("#deck", "French");
        page.locator("#tags").pressSequentially("ver");
        page.locator("#tag-suggestions").getByText("grammar::verbs").click();
        saved();
        assertThat(learner.cards("one deck:French tag:grammar::verbs")).hasSize(1);
    }

    @Test
    void twinTypesAreToldApartAndUnusedOnesAreHidden() {
        edit("one");
        server.json("PATCH", "/api/v1/templatesets/1", Map.of("name", "Basic"));
        learner.imports(new PackageBuilder()
                .note(PackageBuilder.REVERSED, "two", "back")
                .noteHas("guid = 'second', id = 1002")
                .sql("UPDATE cards SET id = id + 9, nid = 1002"));
        learner.bean(Database.class)
                .write(() -> learner.bean(Database.class)
                        .sql("UPDATE templatesets SET name = 'Spare' WHERE id = 2")
                        .update());
        server.json("PATCH", "/api/v1/fieldsets/1002", Map.of("templateset", "Basic"));
        open("/add");
        see("#templateset").containsText("Basic (in Default)");
        see("#templateset").not().containsText("Spare");
        page.selectOption("#templateset", "?");
        page.selectOption("#templateset", "Spare");
        see("#templateset").hasValue("2");
    }

    @Test
    void whatIsTypedIsWhatTheCardShows() {
        List<String> typed = List.of("2*3*4 = 24", "a<b and c>d", "[EU]: union", "# 1. _x_ &amp; $5 or $6");
        open("/add");
        for (String text : typed) {
            write("Front", text);
            page.click("#save");
        }
        page.waitForCondition(() -> learner.cards().size() == typed.size());
        assertThat(learner.cards()).extracting(CardListing::frontText).isEqualTo(typed);
    }

    @Test
    void boldInMarkdownWorksWhereStarsWouldNot() {
        addInMarkdown("Basic");
        page.fill("[name=Front]", "注意：更多");
        page.locator("[name=Front]").evaluate("area => area.setSelectionRange(0, 3)");
        page.keyboard().press("Control+b");
        see("[name=Front]").hasValue("<b>注意：</b>更多");
        page.keyboard().press("Control+b");
        see("[name=Front]").hasValue("注意：更多");
        page.focus("[name=Back]");
        page.keyboard().press("Control+i");
        page.keyboard().insertText("「例」");
        page.keyboard().press("Control+i");
        see("[name=Back]").hasValue("<i>「例」</i>");
    }

    @Test
    void markdownBecomesHtmlWhenTheLearnerTurnsToFormattedText() {
        addInMarkdown("Basic");
        page.fill("[name=Front]", "a **b**");
        page.selectOption("#writing", "html");
        see(FRONT + " strong").hasText("b");
        page.selectOption("#writing", "markdown");
        see("[name=Front]").hasValue("a **b**");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    code        | a <code>x</code> y  | a `x` y
    maths       | a \\(x\\) y         | a $x$ y
    bold        | a <b>x</b> y        | a **x** y
    bold italic | a <b><i>x</i></b> y | a ***x*** y
    """)
    void aSecondPressEndsTheFormat(String formats, String html, String markdown) {
        edit("a");
        typeWith(formats.split(" ", -1));
        assertThat(saved().get(0).replace("<i><b>x</b></i>", "<b><i>x</i></b>")).isEqualTo(html);
        addInMarkdown("Basic");
        page.fill("[name=Front]", "a");
        typeWith(formats.split(" ", -1));
        see("[name=Front]").hasValue(markdown);
    }

    @Test
    void markdownListsContinueAndASecondPressEndsACloze() {
        addInMarkdown("Cloze");
        page.fill("[name=Text]", "1. a");
        page.keyboard().press("Enter");
        page.click("#cloze");
        page.keyboard().type("b ");
        page.click("#cloze");
        page.keyboard().type("c\n\nend");
        see("[name=Text]").hasValue("1. a\n2. {{c1::b}} c\n\nend");
    }

    private void addInMarkdown(String type) {
        open("/add?type=" + type);
        page.selectOption("#writing", "markdown");
    }

    private void typeWith(String... formats) {
        page.keyboard().type(" ");
        List.of(formats).forEach(format -> page.click("[data-format=" + format + "]"));
        page.keyboard().type("x");
        for (int place = formats.length - 1; place >= 0; place--) {
            page.click("[data-format=" + formats[place] + "]");
        }
        page.keyboard().type(" y");
    }

    private void formatLastWord(String key) {
        page.keyboard().press("Control+Shift+ArrowLeft");
        page.keyboard().press(key);
    }

    private void edit(String front) {
        learner.imports(
                new PackageBuilder().note(PackageBuilder.BASIC, front, "back").media("a.svg", Samples.WHITE_SVG));
        open("/edit/1001");
        see(FRONT).isFocused();
    }

    private List<String> saved() {
        page.click("#save");
        page.waitForURL("**/browse**");
        return learner.bean(Fieldsets.class).get(1001).fields();
    }
}
