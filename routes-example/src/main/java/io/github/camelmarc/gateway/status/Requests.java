package io.github.camelmarc.gateway.status;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import io.github.camelmarc.gateway.Snapshot;
import io.github.camelmarc.gateway.account.Causes;
import io.github.camelmarc.gateway.config.GatewayConfig;
import io.github.camelmarc.gateway.harvest.HarvestState;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decides what each request gets, and sends it. */
final class Requests implements HttpHandler {

    private static final Logger LOG = LoggerFactory.getLogger(Requests.class);
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
                    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
                            + " base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
                            + " require-trusted-types-for 'script'",
            "X-Content-Type-Options", "nosniff",
            "Cross-Origin-Resource-Policy", "same-origin",
            "Referrer-Policy", "no-referrer",
            "Cache-Control", "no-store",
            "Allow", "GET, HEAD");

    private final Hosts hosts;
    private final Monitor monitor;
    private final Supplier<List<HarvestState>> harvests;
    private final ReportIndex reports;
    private final Results results;

    Requests(Hosts hosts, Monitor monitor, Supplier<List<HarvestState>> harvests, GatewayConfig config) {
        this.hosts = hosts;
        this.monitor = monitor;
        this.harvests = harvests;
        reports = new ReportIndex(config.folders().reports());
        results = new Results(config);
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply = answer(exchange);
            HEADERS.forEach(exchange.getResponseHeaders()::set);
            reply.headers().forEach(exchange.getResponseHeaders()::set);
            boolean bodiless = exchange.getRequestMethod().equals("HEAD") || reply.length() == 0;
            exchange.sendResponseHeaders(reply.status(), bodiless ? -1 : reply.length());
            if (!bodiless) {
                reply.body().writeTo(exchange.getResponseBody());
            }
        }
    }

    private Reply answer(HttpExchange exchange) {
        if (!hosts.admit(exchange.getRequestHeaders().getFirst("Host"))) {
            return Reply.text(
                    403, "This host name is not allowed. Use localhost, or add it to marc.status.allowedHosts.");
        } else if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
            return Reply.text(405, "The status page is read-only.");
        }
        try {
            URI uri = exchange.getRequestURI();
            return route(uri.getPath(), new Query(uri.getRawQuery()));
        } catch (Reply.Refusal e) {
            return Reply.text(e.status, String.valueOf(e.getMessage()));
        } catch (IOException | RuntimeException e) {
            LOG.debug("A request to the status page failed.", e);
            return Reply.text(500, "This cannot be read: " + Causes.describe(e));
        }
    }

    private Reply route(String path, Query query) throws IOException {
        return switch (path) {
            case "/" -> asset("index.html", "text/html");
            case "/status.css" -> asset("status.css", "text/css");
            case "/icon.svg" -> asset("icon.svg", "image/svg+xml");
            case "/main.js", "/dom.js", "/chart.js", "/overview.js", "/details.js" ->
                asset(path.substring(1), "text/javascript");
            case "/health" -> health();
            case "/health/live" -> Reply.json(200, Map.of("status", "UP"));
            case "/metrics" -> metrics();
            case "/api/status" -> Reply.json(200, Overview.of(snapshot(), monitor, harvests.get()));
            case "/api/files" -> Reply.json(200, reports.find(query));
            case "/api/file" -> Reply.json(200, results.file(query));
            case "/api/destination" -> Reply.json(200, results.destination(query));
            case "/api/rejects" -> Reply.json(200, results.excerpt(query));
            case "/download/report" -> Reply.download(results.report(query));
            case "/download/rejects" -> Reply.download(results.rejects(query));
            default -> Reply.text(404, "There is no such page.");
        };
    }

    private static Reply asset(String name, String type) throws IOException {
        try (InputStream in = Objects.requireNonNull(Requests.class.getResourceAsStream(name), name)) {
            return Reply.of(200, type + "; charset=utf-8", in.readAllBytes());
        }
    }

    private Reply health() {
        record Health(String status, List<String> troubles) {}
        List<String> troubles = monitor.troubles();
        return Reply.json(troubles.isEmpty() ? 200 : 503, new Health(troubles.isEmpty() ? "UP" : "DOWN", troubles));
    }

    private Reply metrics() {
        String text = Metrics.of(snapshot(), monitor.troubles().isEmpty(), harvests.get());
        return Reply.of(200, Metrics.CONTENT_TYPE, text.getBytes(StandardCharsets.UTF_8));
    }

    private Snapshot snapshot() {
        return monitor.latest().orElseThrow(() -> new Reply.Refusal(503, "The gateway is starting."));
    }
}
