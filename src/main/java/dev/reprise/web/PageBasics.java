package dev.reprise.web;

import dev.reprise.Words;
import dev.reprise.settings.Keys;
import dev.reprise.settings.Settings;
import org.springframework.stereotype.Component;

/** What the layout of every page needs. */
@Component("page")
public class PageBasics {
    private final Settings settings;

    PageBasics(Settings settings) {
        this.settings = settings;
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
}
