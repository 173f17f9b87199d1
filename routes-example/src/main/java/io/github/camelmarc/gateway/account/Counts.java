package io.github.camelmarc.gateway.account;

/** The main figures of a {@link Tally} at one moment. */
public record Counts(long read, long delivered, long filtered, long rejected, long repaired) {

    public static final Counts NONE = new Counts(0, 0, 0, 0, 0);

    public Counts plus(Counts other) {
        return new Counts(
                read + other.read,
                delivered + other.delivered,
                filtered + other.filtered,
                rejected + other.rejected,
                repaired + other.repaired);
    }

    public Counts minus(Counts other) {
        return plus(new Counts(-other.read, -other.delivered, -other.filtered, -other.rejected, -other.repaired));
    }

    @Override
    public String toString() {
        return read + " read, " + delivered + " delivered, " + filtered + " filtered, " + rejected + " rejected, "
                + repaired + " repaired";
    }
}
