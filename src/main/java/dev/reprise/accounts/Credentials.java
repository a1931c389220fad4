package dev.reprise.accounts;

import dev.reprise.errors.NotFound;
import dev.reprise.errors.Refusal;
import dev.reprise.files.DecodedText;
import dev.reprise.settings.Machine;
import dev.reprise.storage.JsonFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;

/**
 * The password, the logins and the API tokens, all stored hashed. They have a file of their own, so that a backup holds
 * none of them and a restore brings back no old ones.
 */
public final class Credentials {
    public static final Duration LOGIN_LASTS = Duration.ofDays(365);
    private static final int LOGINS_KEPT = 100;
    private static final int SECRET_BYTES = 32;
    private static final int LONGEST_TOKEN_NAME = 200;
    private static final BCryptPasswordEncoder BCRYPT = new BCryptPasswordEncoder();

    /**
     * The contents of access.json.
     *
     * @param logins the Unix second at which each began, by digest
     * @param tokens digests by name
     */
    private record Stored(String password, Map<String, Long> logins, Map<String, String> tokens) {}

    private final JsonFile<Stored> file;
    private final Account account;
    private final Clock clock;

    Credentials(Path folder, Account account, Clock clock) {
        file = new JsonFile<>(
                folder.resolve("access.json"),
                Stored.class,
                new Stored("", Map.of(), Map.of()),
                "Delete it, then run: reprise password");
        this.account = account;
        this.clock = clock;
    }

    /**
     * Returns the password from REPRISE_PASSWORD, or from the first line of the file that REPRISE_PASSWORD_FILE names.
     */
    public static Optional<String> givenPassword(Machine machine) {
        return machine.variable("REPRISE_PASSWORD")
                .or(() -> machine.variable("REPRISE_PASSWORD_FILE").map(name -> {
                    try {
                        return DecodedText.of(Files.readAllBytes(Path.of(name)), null)
                                .flatMap(text -> text.text().lines().findFirst())
                                .filter(line -> !line.isEmpty())
                                .orElseThrow(
                                        () -> new Refusal("REPRISE_PASSWORD_FILE: " + name + " holds no password."));
                    } catch (IOException e) {
                        throw Refusal.of("REPRISE_PASSWORD_FILE: cannot read " + name, e);
                    }
                }));
    }

    public boolean hasPassword() {
        return !file.read().password().isEmpty();
    }

    /** Sets the password, and ends every login. */
    public void setPassword(String password) {
        if (password.isEmpty()) {
            throw new Refusal("The password is empty. Nothing was changed.");
        }
        String hash = BCRYPT.encode(prepared(password));
        file.change(old -> new Stored(hash, Map.of(), old.tokens()));
    }

    /** Sets the password only if it differs, so that logins otherwise stay valid. */
    public void ensurePassword(String password) {
        if (!isPassword(password)) {
            setPassword(password);
        }
    }

    public void removePassword() {
        file.change(old -> new Stored("", Map.of(), old.tokens()));
    }

    public List<String> tokenNames() {
        return file.read().tokens().keySet().stream().sorted().toList();
    }

    /** Creates a token and returns it. Only its digest is stored, so it cannot be shown again. */
    public String addToken(String name) {
        if (name.isBlank() || file.read().tokens().containsKey(name.strip())) {
            throw new Refusal("A token needs a name that no other has.");
        }
        if (name.length() > LONGEST_TOKEN_NAME) {
            throw new Refusal("A token's name is limited to " + LONGEST_TOKEN_NAME + " characters.");
        }
        String token = account.label(Secrets.random(SECRET_BYTES));
        file.change(old -> new Stored(
                old.password(),
                old.logins(),
                edited(old.tokens(), tokens -> tokens.put(name.strip(), Secrets.digest(token)))));
        return token;
    }

    public void revokeToken(String name) {
        if (!file.read().tokens().containsKey(name)) {
            throw new NotFound("There is no token called \"" + name + "\".");
        }
        file.change(
                old -> new Stored(old.password(), old.logins(), edited(old.tokens(), tokens -> tokens.remove(name))));
    }

    public boolean isPassword(String password) {
        return hasPassword() ? BCRYPT.matches(prepared(password), file.read().password()) : rejectSlowly(password);
    }

    /** Takes as long as a real check, so that the time does not tell which names have an account. */
    static boolean rejectSlowly(String password) {
        BCRYPT.encode(prepared(password));
        return false;
    }

    /** Returns the name of a token, if it is one. */
    public Optional<String> nameOfToken(String token) {
        String digest = Secrets.digest(token);
        return file.read().tokens().entrySet().stream()
                .filter(entry -> entry.getValue().equals(digest))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    public String addLogin() {
        String secret = account.label(Secrets.random(SECRET_BYTES));
        file.change(old -> new Stored(
                old.password(),
                edited(old.logins(), logins -> {
                    if (logins.size() >= LOGINS_KEPT) {
                        logins.remove(Collections.min(logins.entrySet(), Map.Entry.comparingByValue())
                                .getKey());
                    }
                    logins.put(Secrets.digest(secret), clock.instant().getEpochSecond());
                }),
                old.tokens()));
        return secret;
    }

    public boolean isLogin(String secret) {
        Long began = file.read().logins().get(Secrets.digest(secret));
        return began != null && clock.instant().getEpochSecond() - began < LOGIN_LASTS.toSeconds();
    }

    public void endLogin(String secret) {
        file.change(old -> new Stored(
                old.password(), edited(old.logins(), logins -> logins.remove(Secrets.digest(secret))), old.tokens()));
    }

    /** Returns a value that changes with the password and reveals nothing about it. */
    public String generation() {
        return Secrets.digest(file.read().password());
    }

    /**
     * Normalizes and digests a password, because keyboards compose accents differently and bcrypt reads only 72 bytes.
     */
    private static String prepared(String password) {
        return Secrets.digest(Normalizer.normalize(password, Normalizer.Form.NFC));
    }

    private static <V> Map<String, V> edited(Map<String, V> map, Consumer<Map<String, V>> edit) {
        Map<String, V> copy = new HashMap<>(map);
        edit.accept(copy);
        return copy;
    }
}
