package io.github.camelmarc.camel.internal;

import io.github.camelmarc.camel.MarcHeaders;
import io.github.camelmarc.record.Leader;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Origin;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.Rejection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.camel.Message;
import org.jspecify.annotations.Nullable;

/** Keeps a message's headers true to its body. */
public final class Headers {

    private static final List<String> OF_ONE_RECORD = List.of(
            MarcHeaders.CONTROL_NUMBER,
            MarcHeaders.STATUS,
            MarcHeaders.TYPE,
            MarcHeaders.FLAVOUR,
            MarcHeaders.POSITION,
            MarcHeaders.PROBLEMS,
            MarcHeaders.REJECTION_CODE,
            MarcHeaders.REJECTION_REASON);

    private Headers() {}

    /** Puts the headers that describe an entry, and takes away those that no longer hold. */
    public static void describe(MarcEntry entry, Map<String, Object> headers) {
        Origin origin = entry.origin();
        boolean forwarded = origin.position() == 1 && headers.containsKey(MarcHeaders.POSITION);
        // A record from a queue is the first of its message, but keeps the place that it had in its file.
        if (!forwarded && origin.position() > 0) {
            headers.put(MarcHeaders.POSITION, origin.position());
        }
        if (!origin.source().isEmpty()) {
            headers.put(MarcHeaders.SOURCE, origin.source());
        }
        set(headers, MarcHeaders.FORMAT, origin.format().isEmpty() ? null : origin.format());
        if (entry instanceof MarcRecord record) {
            describeRecord(record, headers);
            if (!forwarded) {
                headers.remove(MarcHeaders.PROBLEMS);
            }
            addProblems(record.problems(), headers);
        } else if (entry instanceof Rejection rejection) {
            set(headers, MarcHeaders.CONTROL_NUMBER, rejection.controlNumber().orElse(null));
            headers.put(MarcHeaders.REJECTION_CODE, rejection.code());
            headers.put(MarcHeaders.REJECTION_REASON, rejection.toString());
        }
    }

    private static void describeRecord(MarcRecord record, Map<String, Object> headers) {
        Leader leader = record.leader();
        set(headers, MarcHeaders.CONTROL_NUMBER, record.controlNumber().orElse(null));
        headers.put(MarcHeaders.STATUS, String.valueOf(leader.status()));
        headers.put(MarcHeaders.TYPE, String.valueOf(leader.type()));
        headers.put(MarcHeaders.FLAVOUR, record.flavour().toString());
        if (headers.remove(MarcHeaders.REJECTION_CODE) != null) {
            headers.remove(MarcHeaders.REJECTION_REASON);
        }
    }

    static void addProblems(List<Problem> problems, Map<String, Object> headers) {
        if (problems.isEmpty()) {
            return;
        }
        Set<String> codes = new LinkedHashSet<>();
        if (headers.get(MarcHeaders.PROBLEMS) instanceof String earlier) {
            codes.addAll(List.of(earlier.split(",")));
        }
        for (Problem problem : problems) {
            codes.add(problem.code());
        }
        headers.put(MarcHeaders.PROBLEMS, String.join(",", codes));
    }

    /** Returns true if the message was split from an input, or came from a queue that such messages are sent to. */
    static boolean claimOneRecord(Message message) {
        return message.getHeader(MarcHeaders.POSITION) != null;
    }

    static void forgetRecord(Message message) {
        OF_ONE_RECORD.forEach(message::removeHeader);
    }

    private static void set(Map<String, Object> headers, String name, @Nullable Object value) {
        if (value == null) {
            headers.remove(name);
        } else {
            headers.put(name, value);
        }
    }
}
