package dev.reprise.web;

import dev.reprise.Json;
import dev.reprise.Words;
import dev.reprise.settings.Keys;
import dev.reprise.settings.Settings;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;

/** What every page may use, as {@code page}. */
@ControllerAdvice
public class PageBasics {
    static final String NAME = "page";

    private final Settings settings;

    PageBasics(Settings settings) {
        this.settings = settings;
    }

    @ModelAttribute(name = NAME, binding = false)
    PageBasics page() {
        return this;
    }

    public String theme() {
        return settings.get(Keys.THEME);
    }

    public String number(long value) {
        return Words.number(value);
    }

    public String count(long value, String noun) {
        return Words.count(value, noun);
    }

    public String json(Object value) {
        return Json.write(value);
    }
}
