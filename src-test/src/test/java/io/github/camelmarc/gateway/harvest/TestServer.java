package io.github.camelmarc.gateway.harvest;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPOutputStream;

/** A server on loopback that keeps its requests, and can be told to misbehave. */
abstract class TestServer implements AutoCloseable {

    final List<Map<String, String>> requests = new CopyOnWriteArrayList<>();
    final List<Headers> headers = new CopyOnWriteArrayList<>();

    /** Answers that take the place of the next right ones. */
    final Deque<HttpHandler> mishaps = new ConcurrentLinkedDeque<>();

    volatile UnaryOperator<String> rewrite = UnaryOperator.identity();
    volatile boolean zips;

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    TestServer() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.setExecutor(threads);
        server.createContext("/base", this::handle);
        server.start();
    }

    abstract String answer(Map<String, String> parameters);

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/base";
    }

    private void handle(HttpExchange exchange) throws IOException {
        Map<String, String> parameters = new HashMap<>();
        for (String pair : exchange.getRequestURI().getRawQuery().split("&", -1)) {
            String[] parts = pair.split("=", -1);
            // OAI-PMH 3.1.1.3 lists the characters that must be escaped.
            if (parts.length != 2
                    || !parts[1].matches("[^/?#:;+ ]*")
                    || parameters.put(parts[0], URLDecoder.decode(parts[1], StandardCharsets.UTF_8)) != null) {
                reply(400, "<html><title>Malformed " + parts[0] + "</title></html>")
                        .handle(exchange);
                return;
            }
        }
        requests.add(parameters);
        headers.add(exchange.getRequestHeaders());
        HttpHandler mishap = mishaps.poll();
        if (mishap != null) {
            mishap.handle(exchange);
        } else if (zips && "gzip".equals(exchange.getRequestHeaders().getFirst("Accept-Encoding"))) {
            exchange.getResponseHeaders().set("Content-Encoding", "gzip");
            exchange.sendResponseHeaders(200, 0);
            try (OutputStream out = new GZIPOutputStream(exchange.getResponseBody())) {
                out.write(rewrite.apply(answer(parameters)).getBytes(StandardCharsets.UTF_8));
            }
        } else {
            reply(200, rewrite.apply(answer(parameters))).handle(exchange);
        }
    }

    /** {@code header} is nothing, or a name and a value. */
    static HttpHandler reply(int status, String body, String... header) {
        return exchange -> {
            try (exchange) {
                exchange.getResponseHeaders().set("Content-Type", "text/xml; charset=utf-8");
                if (header.length > 0) {
                    exchange.getResponseHeaders().set(header[0], header[1]);
                }
                // On a connection that is kept, the JDK's server waits 40 ms for an acknowledgement in each answer.
                exchange.getResponseHeaders().set("Connection", "close");
                exchange.sendResponseHeaders(status, 0);
                exchange.getResponseBody().write(body.getBytes(StandardCharsets.UTF_8));
            }
        };
    }

    /** Returns the values that a parameter has had. */
    List<String> asked(String name) {
        return requests.stream()
                .map(request -> request.get(name))
                .filter(Objects::nonNull)
                .toList();
    }

    static String marc(String id, String title) {
        return "<record xmlns='http://www.loc.gov/MARC21/slim'><leader>00000nam a2200000 a 4500</leader>"
                + "<controlfield tag='001'>" + id + "</controlfield><datafield tag='245' ind1='0' ind2='0'>"
                + "<subfield code='a'>" + title + "</subfield></datafield></record>";
    }

    static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
