package io.github.camelmarc.gateway.delivery;

import io.github.camelmarc.camel.MarcHeaders;
import io.github.camelmarc.gateway.account.Ledger;
import io.github.camelmarc.gateway.account.Note;
import io.github.camelmarc.gateway.account.Screen;
import io.github.camelmarc.gateway.account.Tally;
import io.github.camelmarc.gateway.broker.RecordMessages;
import io.github.camelmarc.gateway.config.DestinationConfig;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Rejection;
import io.github.camelmarc.record.internal.ByteSink;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The queued records that make one file or message of a destination, converted for it. */
final class Parcel {

    /** How many repairs, warnings and findings of one code a destination's report gives as examples. */
    static final int EXAMPLES = 5;

    final List<Queued> queued;
    final Tally tally = new Tally();
    final List<Note> notes = new ArrayList<>();
    final List<Rejection> rejections = new ArrayList<>();
    final ByteSink body = new ByteSink(1 << 12);
    final Map<String, Object> headers = new LinkedHashMap<>();

    Parcel(List<Queued> queued, DestinationConfig destination) {
        this.queued = queued;
        Screen screen = destination.output().screen();
        String format = destination.output().format();
        Ledger ledger = new Ledger(tally, destination.name(), EXAMPLES, notes::add, rejections::add);
        boolean alone = false;
        for (Queued message : queued) {
            List<MarcEntry> entries = RecordMessages.entries(message.body(), message.properties());
            alone = destination.batchSize() == 1 && entries.size() == 1;
            for (MarcEntry entry : entries) {
                MarcRecord written = screen.write(entry, message::header, placement(alone), body, ledger);
                if (written != null && alone) {
                    headers.putAll(MarcHeaders.of(written, format));
                    copy(message, RecordMessages.DELIVERY_ID);
                    copy(message, RecordMessages.BUCKET);
                }
            }
        }
        if (!alone && !isEmpty()) {
            screen.finish(false, body);
            headers.put(MarcHeaders.FORMAT, format);
            headers.put(MarcHeaders.DELIVERED, tally.delivered);
            headers.put(RecordMessages.DELIVERY_ID, contentId());
        }
    }

    private Screen.Placement placement(boolean alone) {
        return alone ? Screen.Placement.ALONE : isEmpty() ? Screen.Placement.FIRST : Screen.Placement.LATER;
    }

    private void copy(Queued message, String property) {
        Object value = message.properties().get(property);
        if (value != null) {
            headers.put(property, value);
        }
    }

    /** Is the same only for the very same records, so a receiver that drops repeated ids never drops a new record. */
    private String contentId() {
        StringBuilder ids = new StringBuilder();
        for (Queued message : queued) {
            String id = message.header(RecordMessages.DELIVERY_ID);
            ids.append(id == null ? message.message().getMessageID() : id).append(' ');
        }
        return UUID.nameUUIDFromBytes(ids.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    /** Returns true if all of its records were filtered or rejected. */
    boolean isEmpty() {
        return tally.delivered == 0;
    }
}
