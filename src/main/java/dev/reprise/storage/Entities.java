package dev.reprise.storage;

import jakarta.persistence.EntityManager;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.jpa.HibernatePersistenceConfiguration;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.DataSourceUtils;

/** JPA for the records that people edit. Hibernate takes seconds to start, so it starts when the first edit needs it. */
public final class Entities implements AutoCloseable {
    private final DataSource pool;
    private final Class<?>[] classes;
    private @Nullable SessionFactory factory;

    Entities(DataSource pool, Class<?>... classes) {
        this.pool = pool;
        this.classes = classes.clone();
    }

    /** Call this before a write transaction, so that others do not wait for the start. */
    public synchronized SessionFactory start() {
        if (factory == null) {
            factory = new HibernatePersistenceConfiguration("reprise")
                    .managedClasses(classes)
                    .property("hibernate.connection.datasource", pool)
                    .property("hibernate.dialect", "org.hibernate.community.dialect.SQLiteDialect")
                    .property("hibernate.boot.allow_jdbc_metadata_access", false)
                    .property("jakarta.persistence.validation.mode", "none")
                    // The transaction is Database's, on the connection that each session borrows.
                    .property("hibernate.allow_update_outside_transaction", true)
                    .createEntityManagerFactory();
        }
        return factory;
    }

    /** Runs work within the current write transaction, and flushes it. */
    public void edit(Consumer<EntityManager> work) {
        try (Session session = start().withOptions()
                .connection(DataSourceUtils.getConnection(pool))
                .openSession()) {
            work.accept(session);
            session.flush();
        }
    }

    @Override
    public synchronized void close() {
        if (factory != null) {
            factory.close();
        }
    }
}
