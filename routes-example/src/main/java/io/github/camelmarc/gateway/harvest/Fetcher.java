package io.github.camelmarc.gateway.harvest;

import io.github.camelmarc.gateway.store.DurableFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.channels.FileChannel;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Asks one server for pages, one at a time. Each page takes the place of the last on the disk. */
final class Fetcher {

    private static final int MOST_REDIRECTS = 5;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final Duration LONGEST_PAUSE = Duration.ofDays(1);

    /** The server has named a time to come back (OAI-PMH 3.1.2.2). */
    static final class Busy extends IOException {
        private static final long serialVersionUID = 1;

        final Duration pause;

        Busy(int status, Duration pause) {
            super("the server is busy (HTTP " + status + ") and asks for a pause of " + pause.toSeconds() + " s");
            this.pause = pause;
        }
    }

    /** The server has answered with an HTTP error, and with no error of the protocol. */
    static final class Refused extends IOException {
        private static final long serialVersionUID = 1;

        final int status;

        Refused(int status, String remark) {
            super("the server answers HTTP " + status + (remark.isEmpty() ? "" : " '" + remark + "'")
                    + switch (status) {
                        case 401, 403 -> ". Check 'user' and 'password', and that it admits this machine.";
                        case 404 -> ". Check the URL.";
                        default -> "";
                    });
            this.status = status;
        }
    }

    private final Remote remote;
    private final Path file;
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private @Nullable Future<?> inFlight;
    private boolean stopped;

    Fetcher(Remote remote, Path file) {
        this.remote = remote;
        this.file = file;
    }

    Page get(Map<String, String> parameters) throws IOException {
        HttpResponse<Long> response = follow(remote.with(parameters));
        int status = response.statusCode();
        Optional<Instant> sent = response.headers().firstValue("Date").flatMap(Fetcher::httpDate);
        Optional<Duration> pause =
                response.headers().firstValue("Retry-After").flatMap(value -> pause(value, sent.orElse(Instant.now())));
        if ((status == 503 || status == 429) && pause.isPresent()) {
            throw new Busy(status, pause.get());
        }
        if (response.headers().firstValue("Content-Encoding").orElse("").matches("(?i)(x-)?gzip")
                && response.body() > 0) {
            unzip();
        }
        Page page = new Page(file, sent.orElse(null));
        // Some servers give the protocol's errors, even noRecordsMatch, an HTTP error status too.
        if (status != 200 && page.faults().isEmpty()) {
            throw new Refused(status, page.value("title"));
        }
        return page;
    }

    /** HttpClient can follow redirects, but may then give the password to another host. */
    private HttpResponse<Long> follow(URI first) throws IOException {
        URI uri = first;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            HttpResponse<Long> response = send(uri);
            Optional<String> location = response.headers().firstValue("Location");
            if (!REDIRECTS.contains(response.statusCode()) || location.isEmpty()) {
                return response;
            }
            URI next = uri.resolve(location.get());
            if (!Remote.isHttp(next)
                    || (uri.getScheme().equalsIgnoreCase("https")
                            && !next.getScheme().equalsIgnoreCase("https"))) {
                throw new IOException("the server redirects to a less safe or unknown scheme, " + next.getScheme());
            }
            uri = next;
        }
        throw new IOException("the server redirects more than " + MOST_REDIRECTS + " times. Check the URL.");
    }

    private HttpResponse<Long> send(URI uri) throws IOException {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(uri).header("User-Agent", "camel-marc").header("Accept-Encoding", "gzip");
        if (remote.contact() != null) {
            request.header("From", remote.contact());
        }
        if (remote.authorization() != null && remote.hasOriginOf(uri)) {
            request.header("Authorization", remote.authorization());
        }
        DurableFiles.createFolder(file.resolveSibling(""));
        Files.deleteIfExists(file);
        try (FileChannel body = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            return await(begin(request.build(), body));
        }
    }

    private synchronized Future<HttpResponse<Long>> begin(HttpRequest request, FileChannel body) {
        if (stopped) {
            throw new CancellationException();
        }
        Future<HttpResponse<Long>> response =
                client.sendAsync(request, head -> new Download(body, remote.maxPageMegabytes()));
        inFlight = response;
        return response;
    }

    /** A request's own time-out would end with the headers, and let a body trickle for ever. */
    private HttpResponse<Long> await(Future<HttpResponse<Long>> response) throws IOException {
        try {
            return response.get(remote.timeout().toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new HttpTimeoutException(
                    "no whole answer came within " + remote.timeout().toMillis() / 1000.0 + " s ('timeout')");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } catch (ExecutionException e) {
            throw explained(Objects.requireNonNullElse(e.getCause(), e));
        } finally {
            response.cancel(true);
        }
    }

    /** HttpClient's failures to connect have no message. */
    private static IOException explained(Throwable failure) {
        if (!(failure instanceof ConnectException)) {
            return new IOException(failure);
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof UnresolvedAddressException) {
                return new UnknownHostException("the host's name is unknown");
            }
        }
        return new ConnectException("no connection: " + Objects.toString(failure.getMessage(), "it is refused"));
    }

    private void unzip() throws IOException {
        Path packed =
                Files.move(file, file.resolveSibling(file.getFileName() + ".gz"), StandardCopyOption.REPLACE_EXISTING);
        try (InputStream raw = Files.newInputStream(packed);
                InputStream in = new GZIPInputStream(raw);
                OutputStream out = Files.newOutputStream(file)) {
            byte[] buffer = new byte[16 << 10];
            long length = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                length += count;
                Download.requireWithinLimit(length, remote.maxPageMegabytes());
                out.write(buffer, 0, count);
            }
        } finally {
            Files.delete(packed);
        }
    }

    /** Retry-After is a number of seconds or a date (RFC 9110, 10.2.3). */
    private static Optional<Duration> pause(String value, Instant now) {
        Optional<Long> seconds = value.matches("\\d{1,18}")
                ? Optional.of(Long.parseLong(value))
                : httpDate(value).map(date -> Duration.between(now, date).toSeconds());
        return seconds.map(asked -> Duration.ofSeconds(Math.max(1, Math.min(asked, LONGEST_PAUSE.toSeconds()))));
    }

    private static Optional<Instant> httpDate(String value) {
        try {
            return Optional.of(DateTimeFormatter.RFC_1123_DATE_TIME.parse(value, Instant::from));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** Removes the last page. */
    void tidy() throws IOException {
        Files.deleteIfExists(file);
    }

    @Override
    public String toString() {
        return remote.toString();
    }

    /** Breaks off the request in progress, and refuses any other. */
    synchronized void stop() {
        stopped = true;
        if (inFlight != null) {
            inFlight.cancel(true);
        }
    }
}
