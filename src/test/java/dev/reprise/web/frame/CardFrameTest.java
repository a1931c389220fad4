package dev.reprise.web.frame;

import static dev.reprise.support.PackageBuilder.BASIC;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.ColorScheme;
import dev.reprise.support.InBrowser;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.Samples;
import dev.reprise.support.Server;
import dev.reprise.support.TextFiles;
import dev.reprise.text.PercentEncoding;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CardFrameTest extends InBrowser {
    private static final String OCCLUSION = """
            <div style="display: none">{{cloze:Front}}</div>
            <div id="image-occlusion-container">{{Back}}<canvas id="image-occlusion-canvas"></canvas></div>
            <script>anki.imageOcclusion.setup()</script>""";

    @ParameterizedTest(name = "{2} for {1}")
    @CsvSource(delimiter = '|', textBlock = """
            type    | jump   | jump   | jump
            type    | élève  | eleve  | eleve↓élève
            type:nc | élève  | eleve  | élève
            type    | 𠮷野家 | 𠮷家   | 𠮷-家↓𠮷野家
            type    | a&lt;b | a<b    | a<b
            """)
    void typedAnswerIsCompared(String filter, String expected, String typed, String shown) {
        String tag = "{{" + filter + ":Back}}";
        study(new PackageBuilder().note(PackageBuilder.NoteType.of(1, "{{Front}}" + tag, tag), "question", expected));
        seeInCard("#typeans").isFocused();
        page.keyboard().type(typed);
        press("Enter");
        seeInCard("code#typeans").hasText(shown);
        press("l");
        awaitReviews(1);
    }

    @Test
    void enterThatEndsACompositionDoesNotFlip() {
        study(new PackageBuilder()
                .note(PackageBuilder.NoteType.of(1, "{{Front}}{{type:Back}}", "{{type:Back}}"), "cat", "ねこ"));
        seeInCard("#typeans").isFocused();
        page.context()
                .newCDPSession(page)
                .send(
                        "Input.imeSetComposition",
                        com.google.gson.JsonParser.parseString("{text: 'ねこ', selectionStart: 2, selectionEnd: 2}")
                                .getAsJsonObject());
        press("Enter");
        seeStage("front");
    }

    @Test
    void occludedImageStaysHiddenUntilEveryShapeIsDrawn() {
        List<Route> held = new ArrayList<>();
        page.route("**/map.svg", held::add);
        study(new PackageBuilder()
                .note(
                        new PackageBuilder.NoteType(
                                1, true, List.of("Front", "Back"), List.of(OCCLUSION, OCCLUSION), "", 1),
                        """
                {{c1::image-occlusion:rect:left=0:top=0:width=.2:height=.4}}
                {{c1::image-occlusion:ellipse:left=.3:top=0:rx=.1:ry=.2}}
                {{c2::image-occlusion:polygon:left=.6:top=0:points=0,0 .3,0 0,.6:oi=1}}
                {{c0::image-occlusion:text:left=0:top=.7:text=North:scale=1:fs=.2}}""",
                        "<img src=map.svg>")
                .media("map.svg", Samples.WHITE_SVG));
        page.waitForCondition(() -> !held.isEmpty());
        seeInCard("img").hasCSS("visibility", "hidden");
        page.unroute("**/map.svg");
        seeInCard("img").isVisible();
        assertThat(maskColours()).isEqualTo("255,142,142,255 255,142,142,255 255,235,162,255 255,255,255,255");
        flip();
        seeInCard("img").isVisible();
        assertThat(maskColours()).isEqualTo("0,0,0,0 0,0,0,0 255,235,162,255 255,255,255,255");
    }

    @Test
    void soundsPlayInOrderAndThoseThatCannotAreSaid() {
        study(new PackageBuilder()
                .note(BASIC, """
                [sound:a #1.wav][sound:gone.mp3][sound:broken.mp3][anki:tts lang=xx_XX]word[/anki:tts][sound:b.wav]""", "")
                .media("a #1.wav", Samples.wav())
                .media("b.wav", Samples.wav())
                .media("broken.mp3", "no sound"));
        seeInCard(".reprise-notices p").hasText(new String[] {
            "The file gone.mp3 is missing. Import the deck again with its media.",
            "This browser cannot play broken.mp3.",
            "This device has no voice for xx_XX, so the text is not spoken."
        });
        inCard("body").evaluate("""
                body => {
                  const {play} = HTMLMediaElement.prototype;
                  body.dataset.played = '';
                  HTMLMediaElement.prototype.play = function () {
                    this.addEventListener('ended', () => body.dataset.played += this.src.split('/').pop() + ' ');
                    return play.call(this);
                  };
                }""");
        press("p");
        seeInCard("body").hasAttribute("data-played", "a%20%231.wav b.wav ");
    }

    @Test
    void mathJaxLoadsOnlyForFormulasAndStandsInForAMissingImage() {
        List<String> requests = new ArrayList<>();
        page.onRequest(request -> requests.add(request.url()));
        study(new PackageBuilder().note(BASIC, "costs $5", "\\(x^2\\) and [$]\\pi[/$]"));
        assertThat(requests).noneMatch(url -> url.contains("mathjax"));
        flip();
        seeInCard("mjx-container").hasCount(2);
    }

    @Test
    void deckGetsThePageThatItExpectsAndCannotBreakTheNextCard() {
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        study(new PackageBuilder()
                .note(PackageBuilder.NoteType.of(1, """
                    {{Front}}<a onclick="pycmd('ans')">turn</a><script src="_lib.js"></script>
                    <script>sessionStorage.setItem('kept', fromLibrary); window.also = $('#qa').length;</script>""", """
                    <p></p><script>onShownHook.push(() => {
                      $('p').text(sessionStorage.getItem('kept') + also);
                      document.getElementById = null;
                    })</script>"""), "first", "")
                .note(BASIC, "שלום", "")
                .media("_lib.js", "const fromLibrary = 'state'"));
        seeInCard("html.night-mode body.card.card1.nightMode.night_mode > #qa").containsText("first");
        inCard("a").click();
        seeInCard("p").hasText("state1");
        press("l");
        seeInCard("#qa").hasCSS("direction", "rtl");
    }

    @Test
    void mediaIsServedByAnyNameWithItsTypeAndInRanges() {
        List<String> names = List.of("a b+c;d.wav", "100%.wav", "%41&#é'猫.wav");
        PackageBuilder deck = PackageBuilder.basic(1);
        names.forEach(name -> deck.media(name, "0123456789"));
        study(deck);
        String folder = page.locator("iframe").getAttribute("src").replaceFirst("\\?.*", "");
        for (String name : names) {
            Server.Reply part = server.get(folder + PercentEncoding.encode(name), "Range", "bytes=2-4");
            assertThat(List.of(part.status(), part.text(), part.header("Content-Type")))
                    .containsExactly(206, "234", "audio/wav");
            assertThat(part.header("Content-Security-Policy")).startsWith("sandbox");
        }
        assertThat(server.get("/frame/guess/media/100%25.wav").status()).isEqualTo(404);
    }

    private Object maskColours() {
        return inCard("canvas").evaluate("""
                canvas => [[.1, .2], [.4, .2], [.65, .1], [.003, .71]]
                  .map(([x, y]) => canvas.getContext('2d').getImageData(x * canvas.width, y * canvas.height, 1, 1).data)
                  .join(' ')""");
    }

    @Test
    void withoutOfflineStudyAFrameThatCannotLoadSaysSo() {
        learner.set("offlineDays=0");
        expectFailures("401 /frame/.*/frame.js");
        learner.imports(PackageBuilder.basic(1));
        page.route("**/assets/frame.js", route -> route.fulfill(new Route.FulfillOptions().setStatus(401)));
        open("/study");
        see("#card [role=alert]").containsText("let /frame/ through");
    }

    @Test
    void theAnswerComesIntoViewBelowAPictureThatIsLate() {
        learner.imports(new TextFiles(folder)
                .write("a.txt", "#html:true\n#separator:tab\n<img src=tall.svg>\t<b id=wanted>answer</b>"));
        List<Route> held = new ArrayList<>();
        page.route("**/tall.svg", held::add);
        open("/study");
        flip();
        seeInCard("#wanted").isInViewport();
        page.waitForCondition(() -> !held.isEmpty());
        held.forEach(route -> route.fulfill(new Route.FulfillOptions()
                .setContentType("image/svg+xml")
                .setBody("<svg xmlns='http://www.w3.org/2000/svg' width='100' height='3000'/>")));
        seeInCard("img").not().hasJSProperty("naturalHeight", 0);
        seeInCard("#wanted").isInViewport();
    }
}
