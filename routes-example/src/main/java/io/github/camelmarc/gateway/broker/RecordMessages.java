package io.github.camelmarc.gateway.broker;

import io.github.camelmarc.camel.MarcHeaders;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.EntrySource;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.format.internal.FrameSource;
import io.github.camelmarc.gateway.account.Causes;
import io.github.camelmarc.gateway.store.Json;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.Leader;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Origin;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.RecordAccess;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.activemq.artemis.api.core.ActiveMQBuffer;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.api.core.client.ClientMessage;

/** The properties of a queued record, and the way from a message back to its record. */
public final class RecordMessages {

    /** Names one record of one dropped file, and stays the same however often it is delivered. */
    public static final String DELIVERY_ID = "MarcDeliveryId";
    /** A hash of 003 and 001, from 0 to 1023. */
    public static final String BUCKET = "MarcBucket";

    static final int BUCKETS = 1024;

    private static final String VERSION = "MarcVersion";
    private static final String LEADER = "MarcLeader";
    /** The broker's journal limits the size of a message's properties. */
    private static final int LONGEST_PROPERTY = 1000;

    private RecordMessages() {}

    /** Returns the properties of a message to {@link Queues#RECORDS}. */
    public static Map<String, Object> properties(MarcRecord record, RecordBody body, String deliveryId) {
        Map<String, Object> properties = MarcHeaders.of(record, body.format().toString());
        properties.put(VERSION, Json.VERSION);
        properties.put(LEADER, record.leader().toString());
        properties.put(DELIVERY_ID, deliveryId);
        properties.put(BUCKET, bucket(record, deliveryId));
        return properties;
    }

    /** The hash of a string is fixed by the Java language, so all releases agree on it. */
    private static int bucket(MarcRecord record, String deliveryId) {
        PackedRecord packed = RecordAccess.packed(record);
        int agency = packed.find("003", 0);
        String key = (agency < 0
                        ? ""
                        : packed.text(packed.headStart(agency), packed.headEnd(agency))
                                .strip()) + " "
                + record.controlNumber().orElse(deliveryId).strip();
        // Fibonacci hashing spreads consecutive numbers.
        return (key.hashCode() * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(BUCKETS - 1);
    }

    public static ClientMessage message(Link link, byte[] body, Map<String, Object> properties) {
        ClientMessage message = link.newMessage(body, body.length);
        properties.forEach((name, value) -> message.putObjectProperty(
                name,
                value instanceof String text && text.length() > LONGEST_PROPERTY
                        ? text.substring(0, LONGEST_PROPERTY)
                        : value));
        return message;
    }

    /** Returns a message's properties whose names start with {@code Marc}. */
    public static Map<String, Object> properties(ClientMessage message) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (SimpleString name : message.getPropertyNames()) {
            if (name.toString().startsWith("Marc")) {
                Object value = message.getObjectProperty(name);
                properties.put(name.toString(), value instanceof SimpleString text ? text.toString() : value);
            }
        }
        return properties;
    }

    /** Returns the body, a text as UTF-8. That of a large message can be had only until the next one is received. */
    public static byte[] body(ClientMessage message) {
        ActiveMQBuffer buffer = message.getBodyBuffer();
        if (message.getType() == ClientMessage.TEXT_TYPE) {
            SimpleString text = buffer.readNullableSimpleString();
            return text == null ? new byte[0] : text.toString().getBytes(StandardCharsets.UTF_8);
        }
        byte[] body = new byte[buffer.readableBytes()];
        buffer.readBytes(body);
        return body;
    }

    /** Returns what a message holds: one record if a gateway sent it, and else any number, in any format. */
    public static List<MarcEntry> entries(byte[] body, Map<String, Object> properties) {
        if (properties.get(VERSION) instanceof Integer version) {
            Json.requireKnownVersion(version, "A queued record");
        }
        String source = String.valueOf(properties.getOrDefault(MarcHeaders.SOURCE, "message"));
        long position = properties.get(MarcHeaders.POSITION) instanceof Number number ? number.longValue() : 1;
        String format = String.valueOf(properties.get(MarcHeaders.FORMAT));
        try {
            if (properties.get(LEADER) instanceof String leader
                    && new RecordBody(Format.named(format), body).read() instanceof MarcRecord read) {
                RecordAccess.Internals model = RecordAccess.get();
                Flavour flavour = Flavour.named(String.valueOf(properties.get(MarcHeaders.FLAVOUR)));
                return List.of(model.record(
                        model.packed(read)
                                .withLeader(Leader.of(leader).toString().getBytes(StandardCharsets.US_ASCII)),
                        model.attributes(read).withFlavour(flavour),
                        model.origin(source, format, "UTF-8", position, -1, 0, model.bytes(read.origin())),
                        List.of()));
            }
            return detected(body, source);
        } catch (RuntimeException | IOException e) {
            Origin origin = RecordAccess.get().origin(source, "", "", position, -1, 0, body);
            return List.of(RecordAccess.get().rejection(origin, "", "input-unreadable", Causes.describe(e)));
        }
    }

    private static List<MarcEntry> detected(byte[] body, String source) throws IOException {
        MarcOptions options = MarcOptions.defaults();
        List<MarcEntry> entries = new ArrayList<>();
        try (FrameSource frames = new FrameSource(new ByteArrayInputStream(body), source, options);
                EntrySource reader = new EntrySource(frames, options)) {
            for (MarcEntry entry = reader.next(); entry != null; entry = reader.next()) {
                entries.add(entry);
            }
        }
        return entries;
    }
}
