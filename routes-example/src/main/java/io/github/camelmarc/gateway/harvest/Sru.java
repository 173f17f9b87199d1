package io.github.camelmarc.gateway.harvest;

import io.github.camelmarc.gateway.config.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The searchRetrieve operation of SRU 1.1, 1.2 and 2.0: one query's whole result, page by page. */
final class Sru implements Protocol {

    private static final String POSITION_OUT_OF_RANGE = "info:srw/diagnostic/1/61";

    private final String version;
    private final String recordSchema;
    private final String packing;
    private final int pageSize;
    private final String query;

    /** The caller checks that there is a query, once all other keys have been asked for. */
    Sru(Settings settings) {
        version = settings.choice("version", "1.2", "1.1", "2.0");
        recordSchema = settings.text("recordSchema").orElse("marcxml");
        packing = settings.choice("packing", "xml", "string");
        pageSize = settings.number("pageSize", 50, 1, 10_000);
        query = settings.text("query").orElse("");
    }

    @Override
    public String selection() {
        return String.join("\n", "sru", recordSchema, query);
    }

    /** An SRU item has no identifier to remember it by. */
    @Override
    public int itemsToRemember() {
        return 0;
    }

    @Override
    public Step fetch(Fetcher server, Position position) throws IOException {
        long start = position.passed + 1;
        Page page = server.get(request(start));
        page.requireRoot("searchRetrieveResponse", "SRU");
        long size = page.number("numberOfRecords");
        boolean pastTheCount = position.listSize >= 0 && start > position.listSize;
        if (page.items().isEmpty() && pastTheCount) {
            position.startList();
            return new Step(page, Then.FINISH, "");
        } else if (page.items().isEmpty()) {
            requireEnd(page, start, size, position.listSize);
        }
        List<String> warnings = new ArrayList<>();
        if (!page.items().isEmpty() && !page.faults().isEmpty()) {
            warnings.add("the server adds " + page.describeFaults());
        }
        if (size >= 0 && position.listSize >= 0 && size != position.listSize) {
            warnings.add("the result changed from " + position.listSize + " to " + size
                    + " records between two pages, so this harvest may miss or repeat some");
        }
        long announced = page.number("nextRecordPosition");
        long next = announced > start ? announced : start + page.items().size();
        // The count may be an estimate or absent, and not every server sends nextRecordPosition.
        boolean more = next > start && (size < 0 || next <= size || announced > start);
        position.startList();
        if (more) {
            position.passed = next - 1;
            position.listSize = size;
        }
        return new Step(page, more ? Then.GO_ON : Then.FINISH, String.join("; ", warnings));
    }

    private Map<String, String> request(long start) {
        Map<String, String> request = new LinkedHashMap<>();
        // SRU 2.0 needs neither of these, but servers that also speak 1.x do.
        request.put("operation", "searchRetrieve");
        request.put("version", version);
        request.put("query", query);
        request.put("startRecord", String.valueOf(start));
        request.put("maximumRecords", String.valueOf(pageSize));
        request.put("recordSchema", recordSchema);
        request.put(version.equals("2.0") ? "recordXMLEscaping" : "recordPacking", packing);
        return request;
    }

    /** Fails unless a page has no records because the result has no more. */
    private static void requireEnd(Page page, long start, long size, long earlierSize) throws IOException {
        // Beside a diagnostic, servers often give a count of 0 that means nothing.
        long known = size <= 0 && !page.faults().isEmpty() ? earlierSize : size;
        if (page.faults().stream().anyMatch(fault -> !fault.code().equals(POSITION_OUT_OF_RANGE))) {
            throw new IOException("the server answers " + page.describeFaults());
        } else if (start <= known && page.number("nextRecordPosition") <= start) {
            throw new IOException("the server counts " + known + " records, but gives none from position " + start
                    + (page.faults().isEmpty() ? "" : ": " + page.describeFaults())
                    + ". If it limits a result's length, narrow the query.");
        }
    }
}
