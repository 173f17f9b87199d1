package io.github.camelmarc.gateway.harvest;

import io.github.camelmarc.gateway.config.Settings;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** ListRecords of OAI-PMH 2.0, each time from where the last complete harvest began. */
final class OaiPmh implements Protocol {

    private static final Logger LOG = LoggerFactory.getLogger(OaiPmh.class);
    private static final Set<Integer> TOKEN_REFUSED = Set.of(400, 404, 410, 422);

    private final String metadataPrefix;
    private final List<String> sets;
    private final @Nullable Instant firstFrom;
    private final String granularity;
    private final Duration overlap;
    private final int remembered;
    private boolean toldOfDeletions;

    OaiPmh(Settings settings) {
        metadataPrefix = settings.text("metadataPrefix").orElse("marc21");
        sets = settings.list("set", "");
        granularity = settings.choice("granularity", "auto", "day", "second");
        overlap = settings.duration("overlap").orElse(Duration.ofMinutes(10));
        remembered = settings.number("remember", 50_000, 0, 10_000_000);
        firstFrom = settings.text("from")
                .map(text -> time(text.contains("T") ? text : text + "T00:00:00Z")
                        .orElseThrow(() -> settings.wrong(
                                "from", "it cannot be '" + text + "'. Write 2026-01-31 or 2026-01-31T18:00:00Z.")))
                .orElse(null);
    }

    @Override
    public String selection() {
        return String.join("\n", "oai-pmh", metadataPrefix, String.join(",", sets), String.valueOf(firstFrom));
    }

    @Override
    public int itemsToRemember() {
        return remembered;
    }

    @Override
    public Step fetch(Fetcher server, Position position) throws IOException {
        String token = position.token;
        Instant asked = Instant.now();
        Page page;
        try {
            page = ask(server, "ListRecords", token == null ? firstRequest(server, position) : resuming(token));
        } catch (Fetcher.Refused e) {
            if (token == null || !TOKEN_REFUSED.contains(e.status)) {
                throw e;
            }
            return startAgain(position, "HTTP " + e.status);
        }
        if (token != null && (page.hasFault("badResumptionToken") || page.hasFault("badArgument"))) {
            return startAgain(position, page.describeFaults());
        }
        requireList(server, page);
        if (position.began == null) {
            position.began = serverTime(page, asked).toString();
        }
        position.passed += page.items().size();
        position.listSize = page.number("completeListSize") < 0 ? position.listSize : page.number("completeListSize");
        String warning = page.hasList() && !page.faults().isEmpty() ? "the server adds " + page.describeFaults() : "";
        if (page.value("resumptionToken").isEmpty()) {
            return endList(page, position, warning);
        }
        position.token = page.value("resumptionToken");
        return new Step(page, Then.GO_ON, warning);
    }

    /** The token is an exclusive argument (section 3.5). */
    private static Map<String, String> resuming(String token) {
        return Map.of("resumptionToken", token);
    }

    private Map<String, String> firstRequest(Fetcher server, Position position) throws IOException {
        Map<String, String> arguments = new LinkedHashMap<>(Map.of("metadataPrefix", metadataPrefix));
        if (!sets.isEmpty()) {
            arguments.put("set", sets.get(position.set));
        }
        boolean days = granularity.equals("auto") ? identify(server) : granularity.equals("day");
        Instant from = firstFrom;
        if (position.completeUntil != null) {
            // Section 3 of the guidelines for harvesters: overlap by at least one step of the datestamps.
            Duration step = days ? Duration.ofDays(1) : Duration.ofSeconds(1);
            Instant resumed = Instant.parse(position.completeUntil).minus(overlap.compareTo(step) > 0 ? overlap : step);
            from = from == null || resumed.isAfter(from) ? resumed : from;
        }
        if (from != null) {
            Object stamp = days ? LocalDate.ofInstant(from, ZoneOffset.UTC) : from.truncatedTo(ChronoUnit.SECONDS);
            arguments.put("from", stamp.toString());
        }
        return arguments;
    }

    /** Returns true unless the repository says that it knows seconds; every repository must know days. */
    private boolean identify(Fetcher server) throws IOException {
        Page identity = ask(server, "Identify", Map.of());
        if (identity.value("deletedRecord").equals("no") && !toldOfDeletions) {
            LOG.warn("The repository {} does not report deletions, so none will be harvested.", server);
            toldOfDeletions = true;
        }
        return !identity.value("granularity").equals("YYYY-MM-DDThh:mm:ssZ");
    }

    private static Page ask(Fetcher server, String verb, Map<String, String> arguments) throws IOException {
        Map<String, String> request = new LinkedHashMap<>(Map.of("verb", verb));
        request.putAll(arguments);
        Page page = server.get(request);
        page.requireRoot("OAI-PMH", "OAI-PMH");
        return page;
    }

    private static void requireList(Fetcher server, Page page) throws IOException {
        boolean failed = page.faults().stream().anyMatch(fault -> !fault.code().equals("noRecordsMatch"));
        if (failed && page.items().isEmpty()) {
            String advice = page.hasFault("cannotDisseminateFormat") ? offeredFormats(server) : "";
            throw new IOException("the repository answers " + page.describeFaults() + advice);
        } else if (!page.hasList() && page.faults().isEmpty()) {
            throw new IOException("the answer has neither a list of records nor an error");
        }
    }

    private static String offeredFormats(Fetcher server) {
        try {
            List<String> offered = ask(server, "ListMetadataFormats", Map.of()).values("metadataPrefix");
            return ". Set 'metadataPrefix' to one that it offers: " + String.join(", ", offered) + ".";
        } catch (IOException e) {
            return ". Check 'metadataPrefix'.";
        }
    }

    private static Step startAgain(Position position, String answer) {
        position.startList();
        return new Step(null, Then.START_AGAIN, "the repository no longer takes its resumption token: " + answer);
    }

    private Step endList(Page page, Position position, String warning) {
        String shortfall = position.passed < position.listSize
                ? "the repository announced " + position.listSize + " records, but its list ended after "
                        + position.passed
                : warning;
        position.startList();
        if (++position.set < sets.size()) {
            return new Step(page, Then.GO_ON, shortfall);
        }
        position.set = 0;
        position.completeUntil = position.began;
        position.began = null;
        return new Step(page, Then.FINISH, shortfall);
    }

    /** Takes the earlier of the server's two times, since some repositories give their local time as UTC. */
    private static Instant serverTime(Page page, Instant otherwise) {
        return Stream.concat(time(page.value("responseDate")).stream(), page.sent().stream())
                .min(Comparator.naturalOrder())
                .orElse(otherwise);
    }

    private static Optional<Instant> time(String text) {
        try {
            return Optional.of(OffsetDateTime.parse(text).toInstant());
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
