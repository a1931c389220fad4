package dev.reprise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.scheduling.Scheduler;
import dev.reprise.settings.SettingKeys;
import dev.reprise.support.Cli;
import dev.reprise.support.OwnServer;
import dev.reprise.support.WithServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;

/** The first promise of docs/reference/compatibility.md: no name that was released has gone. */
@OwnServer
class ReleasedInterfaceTest extends WithServer {
    private static final Path RELEASED = Path.of("src/test/released/interface.txt");
    private static final Path PRESENT = Path.of("target/interface.txt");

    private final Set<String> names = new TreeSet<>();

    @Test
    void everyReleasedNameIsStillThere() throws IOException {
        PrintWriter unread = new PrintWriter(Writer.nullWriter());
        addCommand(new CommandLine(new RepriseCommand(
                        Cli.machine(learner.directory, Map.of()), InputStream.nullInputStream(), unread, unread))
                .getCommandSpec());
        SettingKeys.all().forEach(setting -> names.add("setting " + setting.key()));
        addAddresses();
        addJson(server.get("/api/v1/openapi").json());
        addPluginType(Scheduler.class, new HashSet<>());
        Files.write(PRESENT, names);

        assertThat(Files.readAllLines(RELEASED))
                .isNotEmpty()
                .filteredOn(name -> !names.contains(name))
                .isEmpty();
    }

    private void addCommand(CommandLine.Model.CommandSpec command) {
        names.add("command " + command.name());
        command.options().stream()
                .filter(option -> !option.inherited())
                .flatMap(option -> Stream.of(option.names()))
                .forEach(flag -> names.add("command " + command.name() + " " + flag));
        command.subcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .filter(each -> !each.usageMessage().hidden())
                .forEach(this::addCommand);
    }

    private void addAddresses() {
        server.bean(RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .keySet()
                .forEach(mapping -> mapping.getPatternValues().stream()
                        .filter(path -> !path.startsWith("/frame/"))
                        .forEach(path -> mapping.getMethodsCondition()
                                .getMethods()
                                .forEach(method -> names.add("route " + path + " " + method))));
    }

    private void addJson(JsonNode description) {
        description
                .path("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
                    String route = "route " + path + " " + method.toUpperCase(Locale.ROOT);
                    operation
                            .path("parameters")
                            .valueStream()
                            .filter(parameter -> parameter.path("in").asString().equals("query"))
                            .forEach(parameter -> names.add(
                                    route + " ?" + parameter.path("name").asString()));
                    operation
                            .path("requestBody")
                            .findValues("schema")
                            .forEach(body -> addKeys(route + " takes ", body, description));
                    operation
                            .path("responses")
                            .findValues("schema")
                            .forEach(body -> addKeys(route + " gives ", body, description));
                }));
    }

    private void addKeys(String prefix, JsonNode schema, JsonNode description) {
        if (schema.has("$ref")) {
            addKeys(prefix, description.at(schema.path("$ref").asString().substring(1)), description);
        }
        Stream.concat(
                        Stream.of(schema.path("items"), schema.path("additionalProperties")),
                        schema.path("oneOf").valueStream())
                .filter(JsonNode::isObject)
                .forEach(inner -> addKeys(prefix, inner, description));
        schema.path("properties").forEachEntry((key, inner) -> {
            names.add(prefix + key);
            addKeys(prefix + key + ".", inner, description);
        });
    }

    private void addPluginType(Class<?> type, Set<Class<?>> seen) {
        if (!type.getName().startsWith("dev.reprise.") || !seen.add(type)) {
            return;
        }
        Stream.of(type.getFields()).forEach(field -> names.add("plug-in " + signature(field.toGenericString())));
        for (Executable member : Stream.concat(Stream.of(type.getConstructors()), Stream.of(type.getDeclaredMethods()))
                .toList()) {
            if (Modifier.isPublic(member.getModifiers()) && !member.getName().matches("equals|hashCode|toString")) {
                names.add("plug-in " + signature(member.toGenericString()));
                Stream.of(member.getParameterTypes()).forEach(each -> addPluginType(each, seen));
                addPluginType(member instanceof Method method ? method.getReturnType() : type, seen);
            }
        }
    }

    private static String signature(String declaration) {
        return declaration.replaceAll("public |final |java\\.\\w+\\.|dev\\.reprise\\.scheduling\\.", "");
    }
}
