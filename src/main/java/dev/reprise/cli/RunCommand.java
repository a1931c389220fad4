package dev.reprise.cli;

import dev.reprise.web.WebServer;
import java.net.InetSocketAddress;
import picocli.CommandLine.Command;

@Command(name = "run", description = "Start the server (the default).")
final class RunCommand extends Subcommand {
    @Override
    void run(RepriseCommand shared) {
        serve(shared);
    }

    static void serve(RepriseCommand shared) {
        InetSocketAddress address = WebServer.freeAddress(shared.host, shared.port);
        WebServer server = shared.wiring().serve(address);
        if (!address.getAddress().isLoopbackAddress()) {
            shared.err.println("Warning: there is no login, so anyone who can reach this address can use your cards.");
        }
        shared.out.println("Reprise is running at " + server.url());
        shared.out.flush();
        server.awaitStop();
    }
}
