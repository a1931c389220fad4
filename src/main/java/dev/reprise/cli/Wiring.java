package dev.reprise.cli;

import dev.reprise.collection.Cards;
import dev.reprise.lab.simulation.StartingPoints;
import dev.reprise.settings.Settings;
import dev.reprise.stats.Counts;
import dev.reprise.storage.DataDirectory;
import dev.reprise.storage.Database;
import dev.reprise.study.Study;
import dev.reprise.transfer.Importer;
import dev.reprise.web.WebServer;
import java.net.InetSocketAddress;
import java.time.Clock;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.ClassPathBeanDefinitionScanner;
import org.springframework.context.support.GenericApplicationContext;

/** What the application takes from outside, and how its beans are put together from that. */
public record Wiring(DataDirectory directory, Settings settings, Clock clock, RandomGenerator chance) {
    /** Everything below the web layer. Beans are made as they are asked for. */
    public ConfigurableApplicationContext open() {
        GenericApplicationContext context = new GenericApplicationContext();
        register(context, new Database(directory), true);
        context.refresh();
        return context;
    }

    public WebServer serve(InetSocketAddress address) {
        Database database = new Database(directory);
        return WebServer.start(address, context -> register(context, database, false));
    }

    private void register(GenericApplicationContext context, Database database, boolean lazy) {
        context.registerBean(DataDirectory.class, () -> directory);
        context.registerBean(Settings.class, () -> settings);
        context.registerBean(Clock.class, () -> clock);
        context.registerBean(RandomGenerator.class, () -> chance);
        context.registerBean(Database.class, () -> database);
        ClassPathBeanDefinitionScanner scanner = new ClassPathBeanDefinitionScanner(context);
        scanner.getBeanDefinitionDefaults().setLazyInit(lazy);
        scanner.scan(Stream.of(Cards.class, Study.class, Counts.class, Importer.class, StartingPoints.class)
                .map(Class::getPackageName)
                .toArray(String[]::new));
    }
}
