package io.github.camelmarc.gateway.intake;

import io.github.camelmarc.camel.MarcHeaders;
import io.github.camelmarc.gateway.account.Screen;
import io.github.camelmarc.gateway.account.Verdict;
import io.github.camelmarc.gateway.broker.RecordBody;
import io.github.camelmarc.gateway.broker.RecordMessages;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An entry with all the work done on it that needs no order, so that any thread can do it.
 *
 * @param body null unless the record has passed
 */
record Examined(Verdict verdict, @Nullable RecordBody body, Map<String, Object> properties) {

    static Examined of(MarcEntry entry, Screen screen, TakenFile file) {
        Verdict verdict = screen.judge(entry, headersOf(entry));
        MarcRecord passed = verdict.passed();
        try {
            if (passed != null) {
                RecordBody body = RecordBody.of(passed);
                String deliveryId = file.id() + ":" + entry.origin().position();
                return new Examined(verdict, body, RecordMessages.properties(passed, body, deliveryId));
            }
        } catch (RuntimeException e) {
            verdict = verdict.overturned(e);
        }
        return new Examined(verdict, null, Map.of());
    }

    /** Returns the headers that edit rules can use. */
    static Function<String, @Nullable String> headersOf(MarcEntry entry) {
        return name ->
                Objects.toString(MarcHeaders.of(entry, entry.origin().format()).get(name), null);
    }
}
