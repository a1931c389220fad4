package dev.reprise.assistant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.support.ModelServer;
import dev.reprise.support.WithLearner;
import org.junit.jupiter.api.Test;

class ContextSizeTest extends WithLearner {
    @Test
    void aLongChineseTextIsDraftedInWholeSentencesWithRoomForThinking() {
        String text = "水在摄氏一百度沸腾。".repeat(800);
        try (ModelServer model = new ModelServer()) {
            model.says("{\"cards\": [{\"question\": \"水在几度沸腾？\", \"answer\": \"一百度\"}]}");
            learner.restart("LLM_URL=" + model.url());

            assertThat(learner.bean(Assistant.class).draft(text)).hasSize(1);
            assertThat(model.requests).hasSize(4).allSatisfy(request -> {
                assertThat(request.text()).hasSize(2_000).endsWith("。");
                assertThat(request.body().get("max_tokens").asInt()).isEqualTo(25_000);
            });
        }
    }

    @Test
    void aServerWithASmallContextIsAskedAgainWithNoLimit() {
        try (ModelServer model = new ModelServer()) {
            model.sends(400, "{\"error\": \"This model's maximum context length is 4096 tokens.\"}")
                    .says("{\"phrase\": \"Lima\"}");
            learner.restart("LLM_URL=" + model.url());

            assertThat(learner.bean(Assistant.class).pickGap("Peru has Lima")).isEqualTo("Peru has [Lima]");
            assertThat(model.requests.get(1).body().propertyNames()).noneMatch(key -> key.startsWith("max_"));
        }
    }
}
