package io.github.camelmarc.gateway.harvest;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** An OAI-PMH 2.0 repository with a clock of its own. It refuses all that the specification lets it refuse. */
final class OaiRepository extends TestServer {

    /** A deleted item has no title. */
    private record Item(String id, String title, Instant changed, List<String> sets) {}

    private record Rest(List<Item> list, int cursor) {}

    volatile Instant now = Instant.parse("2020-03-10T12:00:00Z");
    volatile boolean knowsSeconds = true;
    volatile int pageSize = 2;

    private final Map<String, Item> items = new LinkedHashMap<>();
    private final Map<String, Rest> tokens = new HashMap<>();
    private int issued;

    synchronized void put(String id, String title, String... sets) {
        items.put(id, new Item(id, title, now, List.of(sets)));
    }

    /** Adds items whose titles are their ids. */
    void add(String... ids) {
        Arrays.stream(ids).forEach(id -> put(id, id));
    }

    void delete(String id) {
        put(id, null);
    }

    synchronized void pass(Duration time) {
        now = now.plus(time);
    }

    synchronized void expireTokens() {
        tokens.clear();
    }

    @Override
    synchronized String answer(Map<String, String> parameters) {
        Map<String, String> arguments = new HashMap<>(parameters);
        return envelope(
                switch (String.valueOf(arguments.remove("verb"))) {
                    case "Identify" -> arguments.isEmpty() ? identify() : error("badArgument");
                    case "ListMetadataFormats" ->
                        "<ListMetadataFormats>" + format("oai_dc") + format("marc21") + "</ListMetadataFormats>";
                    case "ListRecords" ->
                        arguments.containsKey("resumptionToken") ? resume(arguments) : list(arguments);
                    default -> error("badVerb");
                });
    }

    String envelope(String content) {
        return "<?xml version='1.0' encoding='UTF-8'?>\n<OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/'>"
                + "<responseDate>" + now + "</responseDate><request>" + url() + "</request>" + content + "</OAI-PMH>";
    }

    static String error(String code) {
        return "<error code='" + code + "'>See the specification</error>";
    }

    private static String format(String prefix) {
        return "<metadataFormat><metadataPrefix>" + prefix + "</metadataPrefix><schema>urn:x:schema</schema>"
                + "<metadataNamespace>urn:x:namespace</metadataNamespace></metadataFormat>";
    }

    private String identify() {
        return "<Identify><repositoryName>Test</repositoryName><baseURL>" + url() + "</baseURL>"
                + "<protocolVersion>2.0</protocolVersion><adminEmail>oai@example.org</adminEmail>"
                + "<earliestDatestamp>" + stamp(Instant.EPOCH) + "</earliestDatestamp>"
                + "<deletedRecord>persistent</deletedRecord><granularity>YYYY-MM-DD"
                + (knowsSeconds ? "Thh:mm:ssZ" : "") + "</granularity></Identify>";
    }

    private String stamp(Instant time) {
        return knowsSeconds ? time.toString() : time.toString().substring(0, 10);
    }

    private String resume(Map<String, String> arguments) {
        Rest rest = tokens.get(arguments.get("resumptionToken"));
        return arguments.size() > 1 ? error("badArgument") : rest == null ? error("badResumptionToken") : page(rest);
    }

    private String list(Map<String, String> arguments) {
        String from = arguments.getOrDefault("from", "1970-01-01");
        if (!Set.of("metadataPrefix", "from", "set").containsAll(arguments.keySet())
                || !arguments.containsKey("metadataPrefix")
                || !from.matches("\\d{4}-\\d\\d-\\d\\d" + (knowsSeconds ? "(T\\d\\d:\\d\\d:\\d\\dZ)?" : ""))) {
            return error("badArgument");
        } else if (!arguments.get("metadataPrefix").equals("marc21")) {
            return error("cannotDisseminateFormat");
        }
        String set = arguments.get("set");
        List<Item> list = items.values().stream()
                .filter(item -> stamp(item.changed()).compareTo(from) >= 0)
                .filter(item -> set == null || item.sets().stream().anyMatch(own -> (own + ":").startsWith(set + ":")))
                .toList();
        return list.isEmpty() ? error("noRecordsMatch") : page(new Rest(list, 0));
    }

    private String page(Rest rest) {
        int end = Math.min(rest.cursor() + pageSize, rest.list().size());
        StringBuilder xml = new StringBuilder("<ListRecords>");
        rest.list().subList(rest.cursor(), end).forEach(item -> xml.append(record(item)));
        String token = end == rest.list().size() ? "" : "a&b=c/d+e f%2F#é<" + ++issued;
        if (!token.isEmpty()) {
            tokens.put(token, new Rest(rest.list(), end));
        }
        if (!token.isEmpty() || rest.cursor() > 0) {
            xml.append("<resumptionToken completeListSize='" + rest.list().size() + "' cursor='" + rest.cursor() + "'>"
                    + escaped(token) + "</resumptionToken>");
        }
        return xml + "</ListRecords>";
    }

    private String record(Item item) {
        String sets = item.sets().stream()
                .map(set -> "<setSpec>" + set + "</setSpec>")
                .collect(Collectors.joining());
        return "\n<record><header" + (item.title() == null ? " status='deleted'" : "") + "><identifier>oai:test:"
                + item.id() + "</identifier><datestamp>" + stamp(item.changed()) + "</datestamp>" + sets + "</header>"
                + (item.title() == null ? "" : "<metadata>" + marc(item.id(), item.title()) + "</metadata>")
                + "</record>";
    }
}
