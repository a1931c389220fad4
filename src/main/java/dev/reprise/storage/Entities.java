package dev.reprise.storage;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Entity;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.jpa.HibernatePersistenceConfiguration;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.core.type.filter.AssignableTypeFilter;
import org.springframework.core.type.filter.TypeFilter;
import org.springframework.data.jpa.repository.support.JpaRepositoryFactory;
import org.springframework.data.repository.Repository;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.orm.jpa.EntityManagerHolder;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.ClassUtils;

/**
 * Provides Spring Data JPA for the records that people edit one at a time. Hibernate takes seconds to start, so it
 * starts only when the first edit needs it.
 */
public final class Entities implements AutoCloseable {
    private final DataSource pool;
    private final String entityPackage;
    private final Runnable beforeEdit;
    private final Map<Class<?>, Object> repositories = new ConcurrentHashMap<>();
    private final AtomicBoolean asked = new AtomicBoolean();
    private @Nullable SessionFactory factory;

    /** @param beforeEdit writes what the transaction has left waiting */
    Entities(DataSource pool, String entityPackage, Runnable beforeEdit) {
        this.beforeEdit = beforeEdit;
        this.pool = pool;
        this.entityPackage = entityPackage;
    }

    /**
     * Starts Hibernate if it is not running. Call it before a write transaction, so that other writers do not wait for
     * the start.
     */
    public synchronized SessionFactory start() {
        if (factory == null) {
            factory = new HibernatePersistenceConfiguration("reprise")
                    .managedClasses(classesFitting(new AnnotationTypeFilter(Entity.class)))
                    .property("hibernate.connection.datasource", pool)
                    .property("hibernate.dialect", "org.hibernate.community.dialect.SQLiteDialect")
                    .property("hibernate.boot.allow_jdbc_metadata_access", false)
                    .property("jakarta.persistence.validation.mode", "none")
                    // Database manages the transaction, and each session uses its connection.
                    .property("hibernate.allow_update_outside_transaction", true)
                    .createEntityManagerFactory();
            JpaRepositoryFactory makers =
                    new JpaRepositoryFactory(SharedEntityManagerCreator.createSharedEntityManager(factory));
            // In a request the default loader is Tomcat's, which cannot make proxies of package-private interfaces.
            makers.setBeanClassLoader(Entities.class.getClassLoader());
            classesFitting(new AssignableTypeFilter(Repository.class))
                    .forEach(type -> repositories.put(type, makers.getRepository(type)));
        }
        return factory;
    }

    /** Starts Hibernate without waiting for it, so that it is ready by the time the learner has typed something. */
    public void startInBackground() {
        if (!asked.getAndSet(true)) {
            Thread starter = new Thread(this::start, "hibernate-start");
            // Hibernate finds its parts through this loader, and the system's does not see inside the jar.
            starter.setContextClassLoader(Entities.class.getClassLoader());
            starter.setDaemon(true);
            starter.start();
        }
    }

    /** Runs work on a repository within the current write transaction. Its changes are flushed on return, so that SQL sees them. */
    public <R extends Repository<?, ?>> void edit(Class<R> type, Consumer<R> work) {
        beforeEdit.run();
        SessionFactory sessions = start();
        try (Session session = sessions.withOptions()
                .connection(DataSourceUtils.getConnection(pool))
                .openSession()) {
            EntityManagerHolder holder = new EntityManagerHolder(session);
            // This keeps Spring from starting a JPA transaction of its own.
            holder.setSynchronizedWithTransaction(true);
            TransactionSynchronizationManager.bindResource(sessions, holder);
            try {
                work.accept(type.cast(repositories.get(type)));
                session.flush();
            } finally {
                TransactionSynchronizationManager.unbindResource(sessions);
            }
        }
    }

    @Override
    public synchronized void close() {
        if (factory != null) {
            factory.close();
        }
    }

    private List<Class<?>> classesFitting(TypeFilter filter) {
        ClassPathScanningCandidateComponentProvider scanner = new ClassPathScanningCandidateComponentProvider(false) {
            // Repositories are interfaces, which the scanner would otherwise skip.
            @Override
            protected boolean isCandidateComponent(AnnotatedBeanDefinition definition) {
                return true;
            }
        };
        scanner.addIncludeFilter(filter);
        return scanner.findCandidateComponents(entityPackage).stream()
                .<Class<?>>map(found -> ClassUtils.resolveClassName(requireNonNull(found.getBeanClassName()), null))
                .toList();
    }
}
