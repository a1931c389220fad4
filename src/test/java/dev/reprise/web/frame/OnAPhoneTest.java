package dev.reprise.web.frame;

import static dev.reprise.support.PackageBuilder.BASIC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Browser;
import dev.reprise.support.InBrowser;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.Samples;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OnAPhoneTest extends InBrowser {
    /** Speaks as iOS is reported to: it drops all speech, with no event, until the document has spoken within a tap. */
    private static final String SPEECH_OF_IOS = """
            let allowed = false;
            window.spoken = [];
            window.SpeechSynthesisUtterance = class { constructor(text) { this.text = text; } };
            Object.defineProperty(window, 'speechSynthesis', {value: {
              getVoices: () => [{lang: 'ja-JP', name: 'Kyoko', localService: true}],
              cancel() {},
              speak(utterance) {
                allowed ||= window.event?.type === 'click';
                if (!allowed || !utterance.text) return;
                spoken.push(utterance.text);
                setTimeout(() => utterance.onend());
              }}});""";

    @BeforeEach
    void takeAPhone() {
        page = newPage(new Browser.NewContextOptions()
                .setViewportSize(390, 800)
                .setHasTouch(true)
                .setIsMobile(true));
    }

    @Test
    void aWideFormulaScrollsAndATapEnlargesAPictureWithoutFlipping() {
        study(new PackageBuilder()
                .note(BASIC, "<img id=wide src=wide.svg><img id=plain src=a.svg>", "back")
                .media("wide.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='1551' height='74'/>")
                .media("a.svg", Samples.WHITE_SVG));
        seeInCard(".reprise-wide").isVisible();
        assertThat(inCard("#wide").boundingBox().height).isGreaterThan(40);
        assertThat(inCard("html").evaluate("root => root.scrollWidth <= root.clientWidth"))
                .isEqualTo(true);

        double width = inCard("#plain").boundingBox().width;
        inCard("#plain").tap();
        assertThat(inCard("#plain").boundingBox().width).isCloseTo(2 * width, within(1.0));
        seeStage("front");
        page.tap("#flip");
        seeInCard("#answer").isVisible();
        assertThat(inCard("#plain").boundingBox().width).isCloseTo(width, within(1.0));
    }

    @Test
    void aListStandsUnderItsCentredLine() {
        server.post("/api/v1/fieldsets", Map.of("fields", Map.of("Front", "Name two:\n\n- a\n- b")));
        open("/study");
        seeInCard("ul").isVisible();
        assertThat(inCard("li >> nth=0").boundingBox().x).isGreaterThan(150);
    }

    @Test
    void speechThatIsDroppedBlocksNothingAndATapLetsThePageSpeak() {
        page.addInitScript(SPEECH_OF_IOS);
        study(new PackageBuilder()
                .note(
                        BASIC,
                        "[anki:tts lang=ja_JP]ねこ[/anki:tts][sound:gone.mp3]",
                        "[anki:tts lang=ja_JP]いぬ[/anki:tts]"));
        seeInCard(".reprise-notices").containsText("held back the speech");
        seeInCard(".reprise-notices").containsText("gone.mp3 is missing");
        page.tap("#flip");
        page.waitForCondition(() -> "いぬ".equals(page.evaluate("spoken.join()")));
    }
}
