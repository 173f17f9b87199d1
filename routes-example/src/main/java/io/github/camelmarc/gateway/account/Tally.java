package io.github.camelmarc.gateway.account;

import java.util.Map;
import java.util.TreeMap;

/** Counts, as checkpoints and reports store them. Between records, {@code read = delivered + filtered + rejected}. */
public final class Tally {

    public long read;
    public long delivered;
    public long filtered;
    public long rejected;
    /** How many of the delivered records were mended. */
    public long repaired;
    /** Rejections, repairs and warnings, by code. */
    public Map<String, Long> problemCounts = new TreeMap<>();
    /** What validation found, by rule. */
    public Map<String, Long> findingCounts = new TreeMap<>();

    public void add(Tally other) {
        read += other.read;
        delivered += other.delivered;
        filtered += other.filtered;
        rejected += other.rejected;
        repaired += other.repaired;
        other.problemCounts.forEach((code, count) -> problemCounts.merge(code, count, Long::sum));
        other.findingCounts.forEach((rule, count) -> findingCounts.merge(rule, count, Long::sum));
    }

    public Counts counts() {
        return new Counts(read, delivered, filtered, rejected, repaired);
    }
}
