package io.github.camelmarc.gateway.harvest;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/** An SRU 1.1, 1.2 and 2.0 server that knows one query, and refuses what belongs to another version. */
final class SruDatabase extends TestServer {

    static final String QUERY = "dc.title=\"Krieg & Frieden+é\" and dc.date>1900";

    /** The result. Null stands for a record that cannot be given. */
    final List<String> titles = new CopyOnWriteArrayList<>();

    volatile int mostAPage = 2;
    volatile int lastPositionServed = Integer.MAX_VALUE;

    @Override
    String answer(Map<String, String> parameters) {
        String version = String.valueOf(parameters.get("version"));
        boolean two = version.equals("2.0");
        return "<s:searchRetrieveResponse xmlns:s='"
                + (two ? "http://docs.oasis-open.org/ns/search-ws/sruResponse" : "http://www.loc.gov/zing/srw/") + "'>"
                + (two ? "" : "<s:version>" + version + "</s:version>") + search(parameters, version)
                + "</s:searchRetrieveResponse>";
    }

    private String search(Map<String, String> parameters, String version) {
        String escaping = version.equals("2.0") ? "recordXMLEscaping" : "recordPacking";
        Set<String> known =
                Set.of("operation", "version", "query", "startRecord", "maximumRecords", "recordSchema", escaping);
        int start = Integer.parseInt(parameters.getOrDefault("startRecord", "1"));
        if (!Set.of("1.1", "1.2", "2.0").contains(version)) {
            return fatal(5, "Unsupported version", version);
        } else if (!version.equals("2.0") && !"searchRetrieve".equals(parameters.get("operation"))) {
            return fatal(7, "Mandatory parameter not supplied", version);
        } else if (!known.containsAll(parameters.keySet())) {
            return fatal(8, "Unsupported parameter", version);
        } else if (!QUERY.equals(parameters.get("query"))) {
            return fatal(10, "Query syntax error", version);
        } else if (!"marcxml".equals(parameters.get("recordSchema"))) {
            return fatal(66, "Unknown schema for retrieval", version);
        } else if (start < 1 || start > Math.max(1, Math.min(titles.size(), lastPositionServed))) {
            return fatal(61, "First record position out of range", version);
        }
        int end = Math.min(
                titles.size(), start - 1 + Math.min(mostAPage, Integer.parseInt(parameters.get("maximumRecords"))));
        String packing = parameters.getOrDefault(escaping, "xml");
        StringBuilder records = new StringBuilder();
        for (int position = start; position <= end; position++) {
            String title = titles.get(position - 1);
            String data =
                    title == null ? diagnostic(64, "Record temporarily unavailable", version) : marc(title, title);
            records.append("<s:record><s:recordSchema>info:srw/schema/1/"
                    + (title == null ? "diagnostics" : "marcxml") + "-v1.1</s:recordSchema><s:" + escaping + ">"
                    + packing + "</s:" + escaping + "><s:recordData>"
                    + (packing.equals("string") ? escaped(data) : data) + "</s:recordData><s:recordPosition>"
                    + position + "</s:recordPosition></s:record>");
        }
        return "<s:numberOfRecords>" + titles.size() + "</s:numberOfRecords>"
                + (records.isEmpty() ? "" : "<s:records>" + records + "</s:records>")
                + (end < titles.size() ? "<s:nextRecordPosition>" + (end + 1) + "</s:nextRecordPosition>" : "");
    }

    private static String fatal(int number, String message, String version) {
        return "<s:numberOfRecords>0</s:numberOfRecords><s:diagnostics>" + diagnostic(number, message, version)
                + "</s:diagnostics>";
    }

    static String diagnostic(int number, String message, String version) {
        String namespace = version.equals("2.0")
                ? "http://docs.oasis-open.org/ns/search-ws/diagnostic"
                : "http://www.loc.gov/zing/srw/diagnostic/";
        return "<diagnostic xmlns='" + namespace + "'><uri>info:srw/diagnostic/1/" + number + "</uri><message>"
                + message + "</message></diagnostic>";
    }
}
