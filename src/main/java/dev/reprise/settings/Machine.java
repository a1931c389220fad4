package dev.reprise.settings;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Where this machine keeps configuration, and the variables that the process was given. */
public record Machine(Path etc, Path home, Map<String, String> environment) {
    public Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
    }
}
