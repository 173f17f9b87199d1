package io.github.camelmarc.record;

import java.util.Optional;

/** A record that could not be read, written or accepted, with its original bytes, its position and the reason. */
public final class Rejection implements MarcEntry {

    private final Origin origin;
    private final String controlNumber;
    private final String code;
    private final String reason;

    Rejection(Origin origin, String controlNumber, String code, String reason) {
        this.origin = origin;
        this.controlNumber = controlNumber;
        this.code = code;
        this.reason = reason;
    }

    /** Rejects a record that was read, under a stable code and with a reason for a person to read. */
    public static Rejection of(MarcRecord record, String code, String reason) {
        return new Rejection(record.origin(), record.controlNumber().orElse(""), code, reason);
    }

    @Override
    public Origin origin() {
        return origin;
    }

    /** Always throws {@link RejectedRecordException}. */
    @Override
    public MarcRecord record() {
        throw new RejectedRecordException(this);
    }

    /** Returns field 001, if that much could be read. */
    public Optional<String> controlNumber() {
        return controlNumber.isEmpty() ? Optional.empty() : Optional.of(controlNumber);
    }

    /** Returns the stable code, such as {@code record-truncated}. */
    public String code() {
        return code;
    }

    /** Returns what is wrong and what to do about it. The wording may change. */
    public String reason() {
        return reason;
    }

    /** Returns the place and the reason. */
    @Override
    public String toString() {
        return origin.describe(controlNumber) + ": " + reason;
    }
}
