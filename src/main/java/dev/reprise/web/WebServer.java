package dev.reprise.web;

import static java.util.Objects.requireNonNull;

import dev.reprise.accounts.Account;
import dev.reprise.accounts.Accounts;
import dev.reprise.accounts.OpenCollection;
import dev.reprise.accounts.Wiring;
import dev.reprise.errors.Refusal;
import dev.reprise.settings.ServerKeys;
import dev.reprise.web.access.AccessPolicy;
import dev.reprise.web.accounts.AccountScope;
import dev.reprise.web.accounts.OpenAccounts;
import dev.reprise.web.jobs.Housekeeping;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.time.Clock;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.support.GenericApplicationContext;

/** The running server. */
public final class WebServer implements AutoCloseable {
    private final ConfigurableApplicationContext context;
    private final InetAddress host;
    private final CountDownLatch stopping = new CountDownLatch(1);

    private WebServer(ConfigurableApplicationContext context, InetAddress host) {
        this.context = context;
        this.host = host;
        context.addApplicationListener((ApplicationListener<ContextClosedEvent>) event -> stopping.countDown());
    }

    /** Checks that the address can be bound, so that a busy port is reported at once and in one line. */
    @SuppressWarnings("AddressSelection") // The server listens on one address.
    public static InetSocketAddress freeAddress(String host, int port, String flag) {
        try (ServerSocket probe = new ServerSocket()) {
            InetSocketAddress address = new InetSocketAddress(InetAddress.getByName(host), port);
            probe.bind(address);
            return address;
        } catch (UnknownHostException e) {
            throw new Refusal("Cannot listen on \"" + host + "\": there is no such host. Check --host.", e);
        } catch (IOException e) {
            if (String.valueOf(e.getMessage()).contains("in use")) {
                throw new Refusal(
                        "Port " + port + " is already in use. Stop what is using it, or choose another with " + flag
                                + ".",
                        e);
            }
            throw Refusal.of("Cannot listen on " + host + ", port " + port, e);
        }
    }

    public static WebServer start(Wiring wiring, ServerOptions options) {
        AtomicReference<GenericApplicationContext> beans = new AtomicReference<>();
        Accounts accounts = wiring.accounts();
        OpenAccounts open = new OpenAccounts(
                wiring, accounts, () -> requireNonNull(beans.get()).getBean(Housekeeping.class));
        try {
            WebServer server = new WebServer(
                    run(wiring, options, context -> {
                        beans.set(context);
                        context.getBeanFactory().registerScope(AccountScope.NAME, new AccountScope(open));
                        OpenCollection.register(context, open::collection, AccountScope.NAME);
                        context.registerBean(OpenAccounts.class, () -> open);
                        context.registerBean(Accounts.class, () -> accounts);
                        context.registerBean(Wiring.class, () -> wiring);
                        context.registerBean(Clock.class, wiring::clock);
                        context.registerBean(ServerOptions.class, () -> options);
                    }),
                    options.address().getAddress());
            server.prepareMainAccount();
            return server;
        } catch (RuntimeException e) {
            open.close();
            throw e;
        }
    }

    private static ConfigurableApplicationContext run(
            Wiring wiring, ServerOptions options, ApplicationContextInitializer<GenericApplicationContext> beans) {
        InetSocketAddress address = options.address();
        SpringApplication application = new SpringApplication(WebConfiguration.class);
        application.addInitializers(beans);
        return application.run(
                "--server.address=" + address.getAddress().getHostAddress(),
                "--server.port=" + address.getPort(),
                "--server.servlet.context-path=" + wiring.settings().get(ServerKeys.BASE_PATH),
                "--spring.web.resources.static-locations="
                        + options.htdocs()
                                .toUri()
                                .toString()
                                .replaceFirst("/?$", "/")
                                .replace(",", "%2C") + ",classpath:/static/",
                // This keeps Spring from reading an application.properties in the working directory.
                "--spring.config.location=classpath:/application.properties");
    }

    /** Creates all of the main account's beans, so that its first requests need not. */
    private void prepareMainAccount() {
        ConfigurableListableBeanFactory factory = context.getBeanFactory();
        OpenAccounts.Visit visit = context.getBean(OpenAccounts.class).enter(Account.MAIN, false);
        try (visit) {
            Stream.of(factory.getBeanDefinitionNames())
                    .filter(name -> AccountScope.NAME.equals(
                            factory.getBeanDefinition(name).getScope()))
                    .forEach(context::getBean);
        }
    }

    public int port() {
        return requireNonNull(((WebServerApplicationContext) context).getWebServer())
                .getPort();
    }

    public String url() {
        String literal = host.getHostAddress();
        boolean local = literal.equals("127.0.0.1") || host.isAnyLocalAddress();
        return "http://" + (local ? "localhost" : literal.contains(":") ? "[" + literal + "]" : literal) + ":" + port()
                + context.getEnvironment().getProperty("server.servlet.context-path");
    }

    /** Returns the code that the set-up page asks for, if the server is waiting for its first password. */
    public Optional<String> setUpCode() {
        return context.getBean(AccessPolicy.class).pendingSetUpCode();
    }

    /** Returns a bean of the server or of one of its accounts. */
    public <T> T bean(Account account, Class<T> type) {
        OpenAccounts.Visit visit = context.getBean(OpenAccounts.class).enter(account, false);
        try (visit) {
            return context.getBean(type);
        }
    }

    /** Returns when the server begins to stop, as on Ctrl+C or SIGTERM. */
    public void awaitStop() {
        try {
            stopping.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        context.close();
    }
}
