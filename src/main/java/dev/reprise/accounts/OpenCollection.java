package dev.reprise.accounts;

import static java.util.Objects.requireNonNull;

import dev.reprise.assistant.AssistantSetup;
import dev.reprise.scheduling.Scheduler;
import dev.reprise.settings.Machine;
import dev.reprise.settings.SchedulerSettings;
import dev.reprise.settings.ServerKeys;
import dev.reprise.settings.Settings;
import dev.reprise.settings.StudyClock;
import dev.reprise.storage.DataDirectory;
import dev.reprise.storage.Database;
import dev.reprise.storage.DiskQuota;
import dev.reprise.storage.Entities;
import dev.reprise.storage.backup.BackupMirror;
import dev.reprise.storage.backup.Backups;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.springframework.beans.factory.support.GenericBeanDefinition;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.context.support.GenericApplicationContext;

/** A collection whose database is open, from which all of its beans follow. */
public record OpenCollection(Wiring wiring, Backups backups, Database database) {
    /** The classes of the layers below the web, which are looked for once in a process. */
    private static final List<String> COMPONENTS = Stream.of(
                    "collection", "study", "assistant", "stats", "transfer", "lab", "accounts")
            .flatMap(name -> new ClassPathScanningCandidateComponentProvider(true)
                    .findCandidateComponents("dev.reprise." + name).stream())
            .map(found -> requireNonNull(found.getBeanClassName()))
            .toList();

    /** Opens the database at once, so that a failure comes before anything else has started. */
    public static OpenCollection of(Wiring wiring) {
        Backups backups = wiring.backups();
        Database database = new Database(wiring.directory(), backups);
        wiring.settings().useDefaultAim(database.meta().defaultAim());
        return new OpenCollection(wiring, backups, database);
    }

    /** Defines the lazy beans of the layers below the web, for whichever collection is current when one is first needed. */
    public static void register(GenericApplicationContext context, Supplier<OpenCollection> current, String scope) {
        Definitions beans = new Definitions(context, current, scope);
        beans.add(Account.class, open -> open.wiring.account());
        beans.add(DataDirectory.class, open -> open.wiring.directory());
        beans.add(Machine.class, open -> open.wiring.machine());
        beans.add(Settings.class, open -> open.wiring.settings());
        beans.add(StudyClock.class, open -> new StudyClock(open.wiring.settings(), open.wiring.clock()));
        beans.add(RandomGenerator.class, open -> open.wiring.chance());
        beans.add(Scheduler.class, open -> SchedulerSettings.scheduler(open.wiring.settings(), open.wiring.chance()));
        beans.add(Credentials.class, open -> open.wiring.credentials());
        beans.add(AssistantSetup.class, open -> open.wiring.assistant());
        beans.add(Backups.class, OpenCollection::backups);
        beans.add(BackupMirror.class, open -> open.wiring.mirror(open.backups));
        beans.add(Database.class, OpenCollection::database);
        beans.add(Entities.class, open -> open.database.entities("dev.reprise.collection"));
        beans.add(DiskQuota.class, OpenCollection::quota);
        for (String className : COMPONENTS) {
            GenericBeanDefinition definition = new GenericBeanDefinition();
            definition.setBeanClassName(className);
            definition.setAutowireMode(GenericBeanDefinition.AUTOWIRE_CONSTRUCTOR);
            definition.setScope(scope);
            definition.setLazyInit(true);
            context.registerBeanDefinition(className, definition);
        }
    }

    private DiskQuota quota() {
        return new DiskQuota(
                database,
                wiring.directory(),
                () -> wiring.account().admin() ? 0 : wiring.settings().get(ServerKeys.ACCOUNT_DISK_LIMIT));
    }

    private record Definitions(GenericApplicationContext context, Supplier<OpenCollection> current, String scope) {
        <T> void add(Class<T> type, Function<OpenCollection, T> make) {
            context.registerBean(type, () -> make.apply(current.get()), definition -> {
                definition.setScope(scope);
                definition.setLazyInit(true);
            });
        }
    }
}
