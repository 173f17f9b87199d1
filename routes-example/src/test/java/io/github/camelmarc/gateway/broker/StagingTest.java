package io.github.camelmarc.gateway.broker;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.gateway.store.DurableFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The moments of a crash that a kill at a random time seldom hits. */
class StagingTest {

    @TempDir
    Path dir;

    private final Checkpoint checkpoint = new Checkpoint() {};

    private Staging gateway(String id, Path folder) {
        return new Staging(id, Map.of("target", folder));
    }

    private void stage(Staging staging) throws IOException {
        staging.stage(checkpoint, "target", "batch.mrc", out -> out.write('x'));
    }

    @Test
    void anotherGatewayPublishesWhatOneCommittedBeforeItDied() throws IOException {
        stage(gateway("a", dir));
        checkpoint.turn++;

        gateway("b", dir).sweep(checkpoint);
        gateway("b", dir).publish(checkpoint);

        assertThat(DurableFiles.list(dir, "*")).containsExactly(dir.resolve("batch.mrc"));
        assertThat(checkpoint.staged).isEmpty();
    }

    @Test
    void leavesAFileOnAnUnseenDiskToItsWriter() throws IOException {
        stage(gateway("a", dir.resolve("a")));
        checkpoint.turn++;
        Files.move(dir.resolve("a"), dir.resolve("elsewhere"));

        gateway("b", dir.resolve("b")).publish(checkpoint);
        gateway("a", dir.resolve("elsewhere")).publish(checkpoint);

        assertThat(dir.resolve("elsewhere/batch.mrc")).hasContent("x");
    }

    @Test
    void doesNotPublishAgainWhatTheReceiverHasTaken() throws IOException {
        stage(gateway("a", dir));
        List<Checkpoint.Staged> committed = List.copyOf(checkpoint.staged);
        gateway("a", dir).publish(checkpoint);
        Files.delete(dir.resolve("batch.mrc"));
        checkpoint.staged.addAll(committed);

        gateway("a", dir).publish(checkpoint);

        assertThat(dir).isEmptyDirectory();
    }

    @Test
    void sweepsAnUncommittedFileOnlyWhenItsTurnCanNoLongerCommit() throws IOException {
        stage(gateway("a", dir));
        checkpoint.staged.clear();

        gateway("b", dir).sweep(checkpoint);
        assertThat(dir).isNotEmptyDirectory();

        checkpoint.turn++;
        gateway("b", dir).sweep(checkpoint);
        assertThat(dir).isEmptyDirectory();
    }
}
