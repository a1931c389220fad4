package dev.reprise.web.admin;

import dev.reprise.accounts.Account;
import dev.reprise.errors.Refusal;
import dev.reprise.settings.ServerKeys;
import dev.reprise.settings.SettingKeys;
import dev.reprise.settings.Settings;
import dev.reprise.settings.StudyClock;
import dev.reprise.storage.DataDirectory;
import dev.reprise.storage.WorkFolder;
import dev.reprise.storage.backup.Archive;
import dev.reprise.storage.backup.BackupMirror;
import dev.reprise.storage.backup.Backups;
import dev.reprise.web.Downloads;
import dev.reprise.web.settings.SettingRow;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.LocalDate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;

@Controller
class AdminPage {

    private static final Logger LOG = LoggerFactory.getLogger(AdminPage.class);

    private final Account account;
    private final Backups backups;
    private final BackupMirror mirror;
    private final DataDirectory directory;
    private final Settings settings;
    private final StudyClock clock;

    AdminPage(
            Backups backups,
            BackupMirror mirror,
            DataDirectory directory,
            Settings settings,
            StudyClock clock,
            Account account) {
        this.account = account;
        this.backups = backups;
        this.mirror = mirror;
        this.directory = directory;
        this.settings = settings;
        this.clock = clock;
    }

    @GetMapping("/admin")
    String page(Model model) {
        model.addAttribute("backups", backups.list());
        model.addAttribute("subjects", backups.subjects());
        model.addAttribute("mirrorProblem", account.admin() ? mirror.objection().orElse(null) : null);
        model.addAttribute(
                "settings",
                SettingKeys.all().stream()
                        .filter(ServerKeys::concernsBackups)
                        .map(setting -> SettingRow.of(setting, settings))
                        .toList());
        return "admin";
    }

    @PostMapping("/admin/backups")
    String backUp() {
        backups.make("manual");
        try {
            mirror.update();
            return "redirect:/admin#made";
        } catch (Refusal e) {
            LOG.warn(e.getMessage());
            return "redirect:/admin#not-copied";
        }
    }

    @GetMapping("/admin/backups/{name}")
    void download(@PathVariable String name, HttpServletResponse response) throws IOException {
        Downloads.send(backups.named(name).file(), name, response);
    }

    @GetMapping("/admin/archive")
    void archive(HttpServletResponse response) throws IOException {
        try (WorkFolder workFolder = WorkFolder.create(directory)) {
            new Archive(directory, backups).write(workFolder.resolve("archive"));
            Downloads.send(
                    workFolder.resolve("archive"),
                    "reprise-archive " + LocalDate.ofEpochDay(clock.today()) + ".zip",
                    response);
        }
    }
}
