package dev.reprise.web.settings;

import dev.reprise.settings.Setting;
import dev.reprise.settings.Settings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A setting as the settings page and the API show it.
 *
 * @param lockedBy the file, variable or flag that fixes it
 * @param warning why the value cannot be used as things are
 */
public record SettingRow(
        String key,
        String label,
        String explanation,
        String value,
        String fallback,
        List<String> choices,
        @Nullable String lockedBy,
        @Nullable String warning) {
    /** Returns the row with an empty box, which shows what applies as long as it stays empty. */
    SettingRow unset(String meaning) {
        return new SettingRow(key, label, explanation, "", meaning, choices, lockedBy, warning);
    }

    SettingRow withChoices(List<String> offered) {
        return new SettingRow(key, label, explanation, value, fallback, offered, lockedBy, warning);
    }

    SettingRow withWarning(@Nullable String text) {
        return new SettingRow(key, label, explanation, value, fallback, choices, lockedBy, text);
    }

    public static SettingRow of(Setting<?> setting, Settings settings) {
        return new SettingRow(
                setting.key(),
                setting.label(),
                setting.explanation(),
                settings.text(setting),
                settings.fallback(setting),
                setting.choices(),
                settings.lockedBy(setting).orElse(null),
                null);
    }
}
