package dev.reprise.web;

import dev.reprise.accounts.Account;
import dev.reprise.accounts.Accounts;
import dev.reprise.settings.LearnerKeys;
import dev.reprise.settings.StudyClock;
import dev.reprise.text.Json;
import dev.reprise.text.Words;
import dev.reprise.web.access.AccessPolicy;
import dev.reprise.web.access.Identity;
import dev.reprise.web.accounts.OpenAccounts;
import dev.reprise.web.ankiconnect.Clients;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;

/** The helpers that every page template can use under the name {@code page}. */
@ControllerAdvice
@ServerWide
public class PageBasics {
    static final String NAME = "page";

    private final ServerOptions options;
    private final AccessPolicy policy;
    private final StaticAssets assets;
    private final OpenAccounts open;
    private final Accounts accounts;
    private final HttpServletRequest request;

    PageBasics(
            ServerOptions options,
            AccessPolicy policy,
            StaticAssets assets,
            OpenAccounts open,
            Accounts accounts,
            HttpServletRequest request) {
        this.options = options;
        this.policy = policy;
        this.assets = assets;
        this.open = open;
        this.accounts = accounts;
        this.request = request;
    }

    /** Returns the address of the learner's own stylesheet for the theme, if there is one. */
    public @Nullable String stylesheet() {
        String path = "css/" + theme() + ".css";
        return Files.isRegularFile(options.htdocs().resolve(path)) ? "/" + path : null;
    }

    public String asset(String path) {
        return assets.address(path);
    }

    public List<String> assetsOfStudy() {
        return assets.ofStudy();
    }

    public int offlineDays() {
        return open.settings().get(LearnerKeys.OFFLINE_DAYS);
    }

    public long maxViewTime() {
        return open.settings().get(LearnerKeys.MAX_VIEW_TIME);
    }

    public boolean asksForLogin() {
        return policy.asksForLogin() && Identity.of(request).means() != Identity.Means.PROXY;
    }

    public boolean hasClients() {
        return Clients.haveCalled(open.directory());
    }

    /** Returns the host that the assistant's texts go to, or null while it is off. */
    public @Nullable String assistant() {
        return open.collection().wiring().assistant().host().orElse(null);
    }

    public boolean hasAccounts() {
        return accounts.exist();
    }

    public Account account() {
        return Identity.of(request).account();
    }

    public String time(Instant time) {
        return new StudyClock(open.settings(), open.collection().wiring().clock()).describe(time);
    }

    @ModelAttribute(name = NAME, binding = false)
    PageBasics page() {
        return this;
    }

    public String theme() {
        return open.settings().get(LearnerKeys.THEME);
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

    public boolean twoButtons() {
        return open.settings().get(LearnerKeys.TWO_BUTTONS);
    }

    /** Returns the names of the flags 1 to 7. */
    public List<String> flags() {
        return List.of("Red", "Orange", "Green", "Blue", "Pink", "Turquoise", "Purple");
    }

    /** Returns what a list calls one of the values of a setting. */
    public String choiceLabel(String value) {
        return switch (value) {
            case "true" -> "On";
            case "false" -> "Off";
            case "most" -> "Learn the most";
            case "sure" -> "Forget the least";
            default -> value;
        };
    }
}
