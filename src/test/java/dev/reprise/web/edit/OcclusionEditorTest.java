package dev.reprise.web.edit;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.KeyboardModifier;
import dev.reprise.scheduling.Grade;
import dev.reprise.support.InBrowser;
import dev.reprise.support.Samples;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OcclusionEditorTest extends InBrowser {
    @Test
    void masksAreDrawnMovedGroupedAndSavedInAnkisNotation() throws IOException {
        startWithAPastedPicture();
        drag(0.1, 0.1, 0.3, 0.3);
        drag(0.2, 0.2, 0.3, 0.2);
        page.selectOption("#mask-shape", "ellipse");
        drag(0.9, 0.9, 0.7, 0.6);
        drag(0.1, 0.6, 0.3, 0.8);
        page.getByLabel("Mask 2").click(new Locator.ClickOptions().setModifiers(List.of(KeyboardModifier.SHIFT)));
        page.click("[data-masks=group]");
        assertAccessible();
        add();
        assertThat(masks())
                .isEqualTo("{{c1::image-occlusion:rect:left=.2:top=.1:width=.2:height=.2:oi=1}}<br>"
                        + "{{c2::image-occlusion:ellipse:left=.7:top=.6:rx=.1:ry=.15:oi=1}}<br>"
                        + "{{c2::image-occlusion:ellipse:left=.1:top=.6:rx=.1:ry=.1:oi=1}}<br>");
        assertThat(learner.cards()).hasSize(2);
        see("#no-picture").isVisible();
    }

    @Test
    void aFingerDrawsAndSelectsOnAPhone() {
        page = newPage(new Browser.NewContextOptions()
                .setViewportSize(390, 800)
                .setHasTouch(true)
                .setIsMobile(true));
        startWithAPastedPicture();
        page.locator("#masks").scrollIntoViewIfNeeded();
        CDPSession devTools = page.context().newCDPSession(page);
        BoundingBox box = page.locator("#masks").boundingBox();
        for (double left : List.of(0.1, 0.6)) {
            touch(devTools, "touchStart", box.x + left * box.width, box.y + 20);
            touch(devTools, "touchMove", box.x + left * box.width + 60, box.y + 70);
            touch(devTools, "touchEnd", box.x + left * box.width + 60, box.y + 70);
        }
        page.getByLabel("Mask 1").tap();
        page.getByLabel("Mask 2").tap();
        page.tap("[data-masks=group]");
        page.check("#hide-one");
        add();
        assertThat(masks())
                .matches(
                        "(\\{\\{c1::image-occlusion:rect:left=[.\\d]+:top=[.\\d]+:width=[.\\d]+:height=[.\\d]+}}<br>){2}");
    }

    @Test
    void editingKeepsEachMasksProgressAndWhatTheEditorCannotDraw() {
        String polygon =
                "{{c2::image-occlusion:polygon:left=.5:top=.5:points=.5,.5 .7,.5 .6,.8:fill=#123456:oi=1}}<br>";
        String label = "{{c0::image-occlusion:text:left=.1:top=.8:text=a\\:b:scale=1:oi=1}}<br>";
        server.post(
                "/api/v1/fieldsets",
                Map.of(
                        "templateset",
                        "Image Occlusion",
                        "fields",
                        Map.of(
                                "Image",
                                "<img src=a.svg>",
                                "Occlusion",
                                "{{c1::image-occlusion:rect:left=.1:top=.1:width=.2:height=.2:oi=1}}<br>" + polygon
                                        + label
                                        + "{{c3::image-occlusion:rect:left=.5:top=.1:width=.2:height=.2:oi=1}}<br>")));
        server.send(
                "POST",
                "/api/v1/media?name=a.svg",
                HttpRequest.BodyPublishers.ofString(Samples.WHITE_SVG),
                "Content-Type",
                "application/octet-stream");
        for (int card = 0; card < 3; card++) {
            learner.answer(learner.forced(), Grade.EASY);
        }
        List<String> log = learner.rows("SELECT * FROM revlog");

        edit(() -> {
            page.getByLabel("Mask 3").press("Delete");
            page.getByLabel("Mask 1").press("ArrowRight");
        });
        edit(() -> page.click("[data-masks=add]"));

        assertThat(masks())
                .startsWith("{{c1::image-occlusion:rect:left=.11:top=.1:width=.2:height=.2:oi=1}}<br>" + polygon + label
                        + "{{c4::");
        assertThat(learner.rows("SELECT ordinal, reviews, held FROM cards ORDER BY 1"))
                .containsExactly("0|1|0", "1|1|0", "2|1|2", "3|0|0");
        assertThat(learner.rows("SELECT * FROM revlog")).isEqualTo(log);
    }

    @Test
    void keysActOnTheMaskThatWasJustDrawnOrHasTheFocus() {
        startWithAPastedPicture();
        drag(0.1, 0.1, 0.3, 0.3);
        drag(0.5, 0.1, 0.7, 0.3);
        page.keyboard().press("Control+z");
        see("#masks button").hasCount(1);
        drag(0.5, 0.5, 0.7, 0.7);
        page.keyboard().press("Delete");
        see("#masks button").hasCount(1);
        page.keyboard().press("Control+z");
        page.getByLabel("Mask 3").click();
        page.getByLabel("Mask 1").focus();
        page.keyboard().press("Delete");
        see("#masks button").hasText(new String[] {"3"});
    }

    @Test
    void anOcclusionSurvivesAnotherTypeAndARemovedMaskIsNotCounted() {
        startWithAPastedPicture();
        drag(0.1, 0.1, 0.3, 0.3);
        drag(0.5, 0.1, 0.7, 0.3);
        write("Header", "Coast");
        add();
        List<String> fields = learner.rows("SELECT fields FROM fieldsets");
        edit(() -> {
            page.selectOption("#templateset", "Basic");
            see("[name=Front]").hasValue("Coast");
            page.selectOption("#templateset", "Image Occlusion");
            see("#masks button").hasCount(2);
            page.fill("#tags", "map");
        });
        assertThat(learner.rows("SELECT fields FROM fieldsets")).isEqualTo(fields);
        edit(() -> {
            page.getByLabel("Mask 2").click();
            page.keyboard().press("Delete");
            write("Header", "");
        });
        see("#cards").containsText("Picture with 1 mask");
        assertThat(learner.summary().cards()).isEqualTo(1);
    }

    private void edit(Runnable change) {
        open("/edit/" + learner.number("SELECT id FROM fieldsets"));
        change.run();
        page.click("#save");
        page.waitForURL("**/browse**");
    }

    private void startWithAPastedPicture() {
        open("/add");
        page.selectOption("#templateset", "Image Occlusion");
        see("#no-picture").isVisible();
        page.evaluate("""
    svg => {
      const clipboardData = new DataTransfer();
      clipboardData.items.add(new File([svg], 'map.svg', {type: 'image/svg+xml'}));
      document.body.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true, cancelable: true}));
    }""", Samples.WHITE_SVG);
        see("#picture img").hasJSProperty("naturalWidth", 400);
    }

    private void drag(double fromX, double fromY, double toX, double toY) {
        BoundingBox box = page.locator("#masks").boundingBox();
        page.mouse().move(box.x + fromX * box.width, box.y + fromY * box.height);
        page.mouse().down();
        page.mouse().move(box.x + toX * box.width, box.y + toY * box.height);
        page.mouse().up();
    }

    private static void touch(CDPSession devTools, String type, double x, double y) {
        devTools.send(
                "Input.dispatchTouchEvent",
                JsonParser.parseString("{type: %s, touchPoints: [{x: %s, y: %s}]}".formatted(type, x, y))
                        .getAsJsonObject());
    }

    private void add() {
        page.click("#save");
        see("#editor output").containsText("Added");
    }

    private String masks() {
        return learner.rows("SELECT fields ->> 0 FROM fieldsets").get(0);
    }
}
