package io.github.camelmarc.gateway.status;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.gateway.Snapshot;
import io.github.camelmarc.gateway.account.Counts;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class FiguresTest {

    private static Snapshot snapshot(long second, long read, String brokerFailure, String destination) {
        Counts counts = new Counts(read, read, 0, 0, 0);
        long backlog = brokerFailure == null ? 7 : -1;
        return new Snapshot(
                Instant.EPOCH,
                Instant.ofEpochSecond(second),
                new Snapshot.BrokerState("tcp://broker:61616", false, brokerFailure),
                counts,
                0,
                0,
                List.of(),
                List.of(),
                List.of(new Snapshot.DestinationState(
                        destination, true, backlog, backlog, counts, null, List.of(), Path.of(""))),
                List.of());
    }

    @Test
    void escapesLabelValues() {
        assertThat(Metrics.of(snapshot(0, 0, null, "a\"b\\c\nd"), true, List.of()))
                .contains("\nmarc_destination_backlog{destination=\"a\\\"b\\\\c\\nd\"} 7\n");
    }

    @Test
    void leavesOutABacklogThatIsNotKnown() {
        assertThat(Metrics.of(snapshot(0, 0, "refused", "koha"), false, List.of()))
                .contains("\nmarc_broker_up 0\n")
                .doesNotContain("marc_destination_backlog{");
    }

    @Test
    void isHealthyOnlyOnceStartedAndWhileTheBrokerAnswers() {
        Monitor monitor = new Monitor(List.of(snapshot(0, 0, null, "koha"), snapshot(1, 0, "refused", "koha"))
                .iterator()::next);
        assertThat(monitor.troubles()).containsExactly("The gateway is starting.");
        monitor.look();
        assertThat(monitor.troubles()).isEmpty();
        monitor.look();
        assertThat(monitor.troubles()).containsExactly("Broker: refused");
    }

    @Test
    void countsEachRecordInTheStepOfItsTime() {
        Throughput chart = new Throughput(Duration.ofSeconds(5));
        chart.note(Instant.ofEpochSecond(1000), 10);
        chart.note(Instant.ofEpochSecond(1004), 30);
        chart.note(Instant.ofEpochSecond(1016), 35);
        assertThat(chart.series().counts()).hasSize(Throughput.STEPS).endsWith(0L, 30L, 0L, 0L, 5L);
        assertThat(chart.series().lastStart()).isEqualTo(1_015_000);

        chart.note(Instant.ofEpochSecond(1_000_000), 35);
        assertThat(chart.series().counts()).hasSize(Throughput.STEPS).containsOnly(0L);
    }
}
