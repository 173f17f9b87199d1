package io.github.camelmarc.gateway.status;

import com.sun.net.httpserver.HttpServer;
import io.github.camelmarc.gateway.Gateway;
import io.github.camelmarc.gateway.Part;
import io.github.camelmarc.gateway.account.Causes;
import io.github.camelmarc.gateway.config.Settings;
import io.github.camelmarc.gateway.harvest.HarvestState;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.camel.builder.RouteBuilder;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The settings {@code marc.status.*}, and the HTTP server that they describe. */
public final class StatusPage implements Part {

    private static final Logger LOG = LoggerFactory.getLogger(StatusPage.class);
    private static final int USUAL_PORT = 8270;
    private static final int USUAL_PORTS = 10;
    private static final int ANY_PORT = 0;
    private static final int THREADS = 8;

    private final Settings settings;
    private final Supplier<List<HarvestState>> harvests;
    private final boolean enabled;
    private final String host;
    private final boolean portChosen;
    private final int port;
    private final List<String> allowedHosts;
    private @Nullable HttpServer server;
    private @Nullable ExecutorService threads;

    public StatusPage(Settings settings, Supplier<List<HarvestState>> harvests) {
        this.settings = settings;
        this.harvests = harvests;
        enabled = settings.flag("enabled", true);
        host = settings.text("host").orElse("127.0.0.1");
        portChosen = settings.text("port").isPresent();
        port = settings.number("port", USUAL_PORT, ANY_PORT, 65_535);
        allowedHosts = settings.list("allowedHosts", "");
        if (!allowedHosts.stream().allMatch(Hosts::isName)) {
            throw settings.wrong("allowedHosts", "give names such as status.example.org, with no scheme or port.");
        }
    }

    @Override
    public void start(Gateway gateway) throws Exception {
        if (!enabled) {
            return;
        }
        InetAddress address = address();
        HttpServer bound = bind(address);
        if (bound == null) {
            return;
        }
        Monitor monitor = new Monitor(gateway::snapshot);
        Hosts hosts = new Hosts(host, allowedHosts, address.isLoopbackAddress());
        threads = Executors.newFixedThreadPool(THREADS);
        bound.setExecutor(threads);
        bound.createContext("/", new Requests(hosts, monitor, harvests, gateway.config()));
        bound.start();
        server = bound;
        RouteBuilder.addRoutes(
                gateway.camel(),
                routes -> routes.from("timer:status?delay=0&period=" + Monitor.PERIOD.toMillis())
                        .routeId("status")
                        .process(exchange -> monitor.look()));
        String name = address.isAnyLocalAddress() ? "localhost" : host;
        LOG.info(
                "Status page: http://{}:{}/{}",
                name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name,
                bound.getAddress().getPort(),
                address.isLoopbackAddress() ? "" : " (open to the network, with no password)");
    }

    private InetAddress address() {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw settings.wrong("host", "'" + host + "' is no known name or address.");
        }
    }

    /** Returns null if no port can be had, and the user has asked for none. */
    private @Nullable HttpServer bind(InetAddress address) {
        // Seconds. Without them, a few clients that stall would hold all threads for good.
        System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "10");
        System.getProperties().putIfAbsent("sun.net.httpserver.maxRspTime", "600");
        IntStream ports = portChosen
                ? IntStream.of(port)
                : IntStream.concat(IntStream.range(port, port + USUAL_PORTS), IntStream.of(ANY_PORT));
        String cause = "";
        for (int candidate : ports.toArray()) {
            try {
                return HttpServer.create(new InetSocketAddress(address, candidate), 0);
            } catch (IOException e) {
                cause = Causes.describe(e);
            }
        }
        if (portChosen) {
            throw settings.wrong(
                    "port",
                    "the status page cannot listen on " + host + ", port " + port + ": " + cause
                            + ". Choose another, or leave it empty to take a free one.");
        }
        LOG.warn("There is no status page, because it cannot listen on {}: {}", host, cause);
        return null;
    }

    @Override
    public void stop() {
        if (server != null) {
            server.stop(0);
        }
        if (threads != null) {
            threads.shutdownNow();
        }
    }
}
