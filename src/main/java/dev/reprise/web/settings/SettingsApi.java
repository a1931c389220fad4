package dev.reprise.web.settings;

import static java.util.Objects.requireNonNullElse;

import dev.reprise.settings.ServerKeys;
import dev.reprise.settings.Setting;
import dev.reprise.settings.SettingKeys;
import dev.reprise.settings.Settings;
import dev.reprise.storage.backup.BackupMirror;
import dev.reprise.study.log.DueAlignment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/settings")
class SettingsApi {

    private final BackupMirror mirror;
    private final Settings settings;
    private final DueAlignment alignment;

    SettingsApi(Settings settings, DueAlignment alignment, BackupMirror mirror) {
        this.mirror = mirror;
        this.settings = settings;
        this.alignment = alignment;
    }

    @GetMapping
    Map<String, List<SettingRow>> all() {
        return Map.of(
                "settings",
                SettingKeys.all().stream()
                        .filter(settings::isOffered)
                        .map(this::rowOf)
                        .toList());
    }

    @PatchMapping
    Map<String, List<SettingRow>> change(@RequestBody Map<String, @Nullable String> values) {
        Map<String, String> texts = new HashMap<>();
        values.forEach((key, text) -> texts.put(key, requireNonNullElse(text, "")));
        settings.save(texts);
        alignment.alignIfFree();
        return all();
    }

    private SettingRow rowOf(Setting<?> setting) {
        SettingRow row = SettingRow.of(setting, settings);
        return setting.equals(ServerKeys.BACKUP_FOLDER)
                ? row.withWarning(mirror.objection().orElse(null))
                : row;
    }
}
