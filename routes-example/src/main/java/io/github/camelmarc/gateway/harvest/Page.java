package io.github.camelmarc.gateway.harvest;

import io.github.camelmarc.gateway.account.Causes;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A downloaded OAI-PMH or SRU response: what its envelope says, and where its items are. */
final class Page {

    private static final int MOST_ITEMS = 100_000;
    private static final int MOST_VALUES = 50;
    private static final int DEEPEST = 100;
    private static final int ITEM_DEPTH = 2;
    private static final Set<String> VALUES = Set.of(
            "responseDate",
            "granularity",
            "deletedRecord",
            "metadataPrefix",
            "resumptionToken",
            "numberOfRecords",
            "nextRecordPosition",
            "title");

    /** One {@code record} of the envelope. {@code key} stands for its OAI identifier, and is 0 if it has none. */
    record Item(long key, long start, long end, long fingerprint) {}

    /** An OAI-PMH error, or an SRU diagnostic that concerns the whole response. */
    record Fault(String code, String text) {

        @Override
        public String toString() {
            return text.isEmpty() ? code : code + " (" + text + ")";
        }
    }

    private final Path file;
    private final Map<String, List<String>> values = new HashMap<>();
    private final List<Item> items = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private final List<String> open = new ArrayList<>();
    private final @Nullable Instant sent;
    private String root = "";
    private String part = "";
    private boolean whole;
    private long itemStart;
    private long itemKey;

    /** {@code sent} is the time in the server's HTTP header. */
    Page(Path file, @Nullable Instant sent) throws IOException {
        this.file = file;
        this.sent = sent;
        try (InputStream in = Files.newInputStream(file);
                FileChannel content = FileChannel.open(file)) {
            refuseUtf16(content);
            Tags tags = new Tags(in);
            while (!whole && tags.next()) {
                String name = tags.name();
                if (!tags.isEnd()) {
                    start(name, tags);
                }
                if (tags.isEnd() || tags.isEmpty()) {
                    end(name, tags, content);
                }
            }
        }
    }

    private static void refuseUtf16(FileChannel content) throws IOException {
        ByteBuffer start = ByteBuffer.allocate(Character.BYTES);
        content.read(start, 0);
        if (start.getChar(0) == 0xFEFF || start.getChar(0) == 0xFFFE) {
            throw new IOException("the answer is in UTF-16, which cannot be harvested. Have the server send UTF-8.");
        }
    }

    private void start(String name, Tags tags) {
        if (open.isEmpty()) {
            root = name;
        } else if (open.size() == 1 && name.equals("error") && faults.size() < MOST_VALUES) {
            faults.add(new Fault(tags.attribute("code"), ""));
        } else if (open.size() == 1 && (name.equals("ListRecords") || name.equals("records"))) {
            part = name;
        } else if (open.size() == ITEM_DEPTH) {
            itemStart = tags.start();
            itemKey = 0;
        }
        if (name.equals("resumptionToken")) {
            put("completeListSize", tags.attribute("completeListSize"));
        }
        if (open.size() < DEEPEST) {
            open.add(name);
        }
    }

    private void end(String name, Tags tags, FileChannel content) throws IOException {
        int depth = open.lastIndexOf(name);
        // A damaged record may leave elements open, and that must not hide the way to the next page.
        if (VALUES.contains(name)) {
            put(name, tags.isEnd() ? tags.textBefore() : "");
        }
        if (depth < 0) {
            return;
        }
        boolean inList = open.size() > 1 && open.get(1).equals(part);
        if (inList
                && open.size() > ITEM_DEPTH
                && depth <= ITEM_DEPTH
                && open.get(ITEM_DEPTH).equals("record")) {
            addItem(depth == ITEM_DEPTH ? tags.end() : tags.start(), content);
        } else if (inList && depth == ITEM_DEPTH + 2 && name.equals("identifier") && itemKey == 0) {
            String identifier = open.get(ITEM_DEPTH + 1).equals("header") ? tags.textBefore() : "";
            itemKey = identifier.isEmpty() ? 0 : Fingerprints.of(identifier);
        } else if (!inList && tags.isEnd() && faults.size() < MOST_VALUES) {
            noteFault(name, depth, tags);
        }
        open.subList(depth, open.size()).clear();
        whole = open.isEmpty();
    }

    private void addItem(long end, FileChannel content) throws IOException {
        if (items.size() == MOST_ITEMS) {
            throw new IOException("a page has more than " + MOST_ITEMS + " records, which is the limit");
        }
        items.add(new Item(itemKey, itemStart, end, Fingerprints.of(content, itemStart, end)));
    }

    private void noteFault(String name, int depth, Tags tags) {
        boolean inDiagnostic = open.contains("diagnostics") || open.contains("diagnostic");
        if (inDiagnostic && name.equals("uri")) {
            faults.add(new Fault(tags.textBefore(), ""));
        } else if (!faults.isEmpty()
                && (inDiagnostic
                        ? name.equals("message") || name.equals("details")
                        : depth == 1 && name.equals("error"))) {
            Fault last = faults.remove(faults.size() - 1);
            faults.add(new Fault(last.code(), (last.text().isEmpty() ? "" : last.text() + ": ") + brief(tags)));
        }
    }

    private static String brief(Tags tags) {
        String text = tags.textBefore();
        return Causes.oneLine(text.substring(0, Math.min(text.length(), 300)));
    }

    private void put(String name, String value) {
        List<String> all = values.computeIfAbsent(name, key -> new ArrayList<>());
        if (all.size() < MOST_VALUES) {
            all.add(value);
        }
    }

    /** Fails unless this is a whole document with the given root element. */
    void requireRoot(String expected, String protocol) throws IOException {
        if (!root.equals(expected)) {
            String title = value("title").isEmpty() ? "" : ", with the title '" + value("title") + "'";
            String found = root.isEmpty() ? "no XML" : "<" + root + ">" + title;
            throw new IOException("the answer is not " + protocol + " but "
                    + (faults.isEmpty() ? found : describeFaults()) + ". Check the URL.");
        } else if (!whole) {
            throw new IOException("the answer is cut short: it ends before </" + root + ">");
        }
    }

    /** Returns true if the response has the element that holds the items, even an empty one. */
    boolean hasList() {
        return !part.isEmpty();
    }

    /** Returns the text of the first element of a name, or the empty string. */
    String value(String name) {
        return values(name).stream().findFirst().orElse("");
    }

    List<String> values(String name) {
        return values.getOrDefault(name, List.of());
    }

    /** Returns a count or a position, or -1 if the response has none. */
    long number(String name) {
        return value(name).matches("\\d{1,18}") ? Long.parseLong(value(name)) : -1;
    }

    List<Item> items() {
        return items;
    }

    List<Fault> faults() {
        return faults;
    }

    boolean hasFault(String code) {
        return faults.stream().anyMatch(fault -> fault.code().equals(code));
    }

    String describeFaults() {
        return faults.stream().map(Fault::toString).collect(Collectors.joining("; "));
    }

    Optional<Instant> sent() {
        return Optional.ofNullable(sent);
    }

    /** Copies the response, byte for byte, but for some of its items, which are given in their order. */
    void copyWithout(List<Item> unwanted, OutputStream out) throws IOException {
        try (FileChannel content = FileChannel.open(file)) {
            long from = 0;
            for (Item item : unwanted) {
                copy(content, from, item.start(), out);
                from = item.end();
            }
            copy(content, from, content.size(), out);
        }
    }

    private static void copy(FileChannel content, long from, long to, OutputStream out) throws IOException {
        for (long at = from; at < to; ) {
            at += content.transferTo(at, to - at, Channels.newChannel(out));
        }
    }
}
