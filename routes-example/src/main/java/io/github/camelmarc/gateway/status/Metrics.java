package io.github.camelmarc.gateway.status;

import io.github.camelmarc.gateway.Snapshot;
import io.github.camelmarc.gateway.account.Counts;
import io.github.camelmarc.gateway.harvest.HarvestState;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;

/** A snapshot in Prometheus's text format, version 0.0.4. */
final class Metrics {

    static final String CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8";

    private final StringBuilder text = new StringBuilder();
    private String name = "";

    private Metrics() {}

    static String of(Snapshot snapshot, boolean healthy, List<HarvestState> harvests) {
        Metrics metrics = new Metrics();
        metrics.gateway(snapshot, healthy);
        metrics.files(snapshot);
        metrics.destinations(snapshot.destinations());
        metrics.harvests(harvests);
        return metrics.text.toString();
    }

    private void gateway(Snapshot snapshot, boolean healthy) {
        family("healthy", "1 while no part of the gateway is held up.");
        sample(healthy ? 1 : 0);
        family("start_time_seconds", "When the gateway started.");
        sample(snapshot.started().getEpochSecond());
        family("broker_up", "1 while the broker answers.");
        sample(snapshot.broker().failure() == null ? 1 : 0);
        Counts records = snapshot.records();
        family("records_total", "Records read from the sources since the start.");
        outcomes(records).forEach((outcome, count) -> sample(count, "outcome", outcome));
        family("records_repaired_total", "Delivered records that were mended.");
        sample(records.repaired());
    }

    private void files(Snapshot snapshot) {
        family("files_total", "Files finished since the start.");
        sample(snapshot.filesDone(), "outcome", "done");
        sample(snapshot.filesFailed(), "outcome", "failed");
        family("files_in_progress", "Files that are being read.");
        sample(snapshot.inProgress().size());
    }

    private void destinations(List<Snapshot.DestinationState> destinations) {
        gauges(
                "destination_up",
                "1 unless the destination is held up.",
                destinations,
                it -> it.trouble() == null ? 1 : 0);
        gauges("destination_backlog", "Records that wait for the destination.", destinations, it -> it.backlog());
        gauges(
                "destination_dead_letters",
                "Records given up and not yet replayed.",
                destinations,
                it -> it.deadLetters());
        family("destination_records_total", "Records taken from the destination's queue, ever.");
        for (Snapshot.DestinationState destination : destinations) {
            outcomes(destination.counts())
                    .forEach((outcome, count) -> sample(count, "destination", destination.name(), "outcome", outcome));
        }
    }

    private void gauges(
            String family,
            String help,
            List<Snapshot.DestinationState> destinations,
            ToLongFunction<Snapshot.DestinationState> value) {
        family(family, help);
        for (Snapshot.DestinationState destination : destinations) {
            // What is not known is left out, so that it is not taken for an empty queue.
            if (value.applyAsLong(destination) >= 0) {
                sample(value.applyAsLong(destination), "destination", destination.name());
            }
        }
    }

    private void harvests(List<HarvestState> harvests) {
        family("harvest_up", "1 unless the harvest is held up.");
        harvests.forEach(harvest -> sample(harvest.trouble() == null ? 1 : 0, "harvest", harvest.name()));
        family("harvest_last_success_timestamp_seconds", "When the last complete harvest ended.");
        for (HarvestState harvest : harvests) {
            if (harvest.finished() != null) {
                sample(harvest.finished().getEpochSecond(), "harvest", harvest.name());
            }
        }
    }

    private static Map<String, Long> outcomes(Counts counts) {
        return new TreeMap<>(
                Map.of("delivered", counts.delivered(), "filtered", counts.filtered(), "rejected", counts.rejected()));
    }

    private void family(String suffix, String help) {
        name = "marc_" + suffix;
        text.append("# HELP " + name + " " + help + "\n");
        text.append("# TYPE " + name + (name.endsWith("_total") ? " counter\n" : " gauge\n"));
    }

    /** {@code labels} are names and values in turn. */
    private void sample(long value, String... labels) {
        text.append(name);
        for (int i = 0; i < labels.length; i += 2) {
            String escaped =
                    labels[i + 1].replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
            text.append(i == 0 ? '{' : ',').append(labels[i] + "=\"" + escaped + '"');
        }
        text.append(labels.length == 0 ? " " : "} ").append(value).append('\n');
    }
}
