package dev.reprise.web.settings;

import static java.util.Objects.requireNonNullElse;

import dev.reprise.settings.Keys;
import dev.reprise.settings.Machine;
import dev.reprise.settings.Setting;
import dev.reprise.settings.Settings;
import dev.reprise.web.access.Credentials;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;

@Controller
record SettingsController(Settings settings, Credentials credentials, Machine machine) {
    /** @param lockedBy the file, variable or flag that fixes it */
    public record Row(
            String key,
            String label,
            String explanation,
            String value,
            String fallback,
            List<String> choices,
            @Nullable String lockedBy) {}

    @GetMapping("/settings")
    String page(Model model) {
        model.addAttribute(
                "groups",
                Keys.all().stream()
                        .collect(Collectors.groupingBy(
                                Setting::group,
                                LinkedHashMap::new,
                                Collectors.mapping(this::row, Collectors.toList()))));
        model.addAttribute("minutes", Math.round(settings.get(Keys.TARGET_STUDY_TIME) / 60.0));
        model.addAttribute("hasPassword", credentials.hasPassword());
        model.addAttribute("passwordLocked", Credentials.givenPassword(machine).isPresent());
        model.addAttribute("tokens", credentials.tokenNames());
        return "settings";
    }

    @GetMapping("/api/v1/settings")
    @ResponseBody
    Map<String, List<Row>> all() {
        return Map.of("settings", Keys.all().stream().map(this::row).toList());
    }

    @PatchMapping("/api/v1/settings")
    @ResponseBody
    Map<String, List<Row>> change(@RequestBody Map<String, @Nullable String> values) {
        Map<String, String> texts = new HashMap<>();
        values.forEach((key, text) -> texts.put(key, requireNonNullElse(text, "")));
        settings.save(texts);
        return all();
    }

    private Row row(Setting<?> setting) {
        return new Row(
                setting.key(),
                setting.label(),
                setting.explanation(),
                settings.text(setting),
                setting.fallback(),
                setting.choices(),
                settings.lockedBy(setting).orElse(null));
    }
}
