package io.github.camelmarc.gateway.intake;

import io.github.camelmarc.camel.MarcHeaders;
import io.github.camelmarc.gateway.Station;
import io.github.camelmarc.gateway.account.Causes;
import io.github.camelmarc.gateway.account.Counts;
import io.github.camelmarc.gateway.account.FileState;
import io.github.camelmarc.gateway.broker.Link;
import io.github.camelmarc.gateway.broker.Queues;
import io.github.camelmarc.gateway.broker.RecordBody;
import io.github.camelmarc.gateway.broker.RecordMessages;
import io.github.camelmarc.gateway.broker.Worker;
import io.github.camelmarc.gateway.config.SourceConfig;
import io.github.camelmarc.gateway.store.DurableFiles;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.record.Rejection;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.api.core.client.ClientMessage;
import org.apache.camel.Exchange;
import org.jspecify.annotations.Nullable;

/** Reads a source's taken files, in order, and queues their records. Its methods are the steps of its route. */
final class Intake extends Worker<IntakeCheckpoint> {

    /** An entry of a file. */
    record Item(Job job, MarcEntry entry) {}

    /** A record that is to be delivered. */
    record Accepted(Job job, MarcRecord record, RecordBody body, Map<String, Object> properties) {}

    private final Station station;
    private final SourceConfig source;
    private final Publisher publisher;
    private Batch batch = new Batch(this, List.of());
    private @Nullable FileReader reader;

    Intake(Station station, SourceConfig source, Publisher publisher) {
        super(station.broker(), "source", source.name(), IntakeCheckpoint.class);
        this.station = station;
        this.source = source;
        this.publisher = publisher;
    }

    @Override
    protected boolean hasWork() throws IOException {
        return !TakenFile.in(source.folder()).isEmpty();
    }

    /** Makes the body the batch of this turn, which is read as it is split. */
    void readBatch(Exchange exchange) throws IOException {
        Map<String, FileProgress> begun = checkpoint().files;
        List<TakenFile> waiting = new ArrayList<>(TakenFile.in(source.folder()));
        waiting.removeIf(file -> isFinished(begun.get(file.hiddenName())));
        waiting.sort(Comparator.comparing(file -> !begun.containsKey(file.hiddenName())));
        if (!waiting.isEmpty()) {
            broker.requireRoom();
        }
        batch = new Batch(this, waiting);
        exchange.getMessage().setBody(batch);
    }

    private static boolean isFinished(@Nullable FileProgress progress) {
        return progress != null && progress.finishedAs != null;
    }

    Job open(TakenFile file) throws IOException {
        Job job = Job.of(station, file, checkpoint().files.get(file.hiddenName()));
        job.progress.gateway = station.gatewayId();
        checkpoint().files.put(file.hiddenName(), job.progress);
        if (Files.isSymbolicLink(file.path())) {
            // Whoever may upload must not get to read other files of this machine through rejects/.
            job.end(List.of(), "The file is a symbolic link, which is not followed. Drop the file itself.");
            return job;
        }
        long done = job.progress.tally.read;
        try {
            if (reader == null || !reader.canGoOn(file, done)) {
                closeReader();
                reader = new FileReader(file, source.options());
            }
            reader.skipTo(done);
        } catch (AccessDeniedException | NoSuchFileException e) {
            if (done > 0) {
                throw e;
            }
            job.end(List.of(), "The file cannot be opened: " + Causes.describe(e) + ".");
        }
        return job;
    }

    /** Returns the next entry of an open file, or ends its job. */
    @Nullable
    MarcEntry read(Job job) throws IOException {
        FileReader open = Objects.requireNonNull(reader);
        String failure = null;
        try {
            MarcEntry entry = open.next();
            if (entry != null) {
                return entry;
            }
        } catch (MarcException e) {
            failure = e.getMessage();
        }
        job.end(open.problems(), failure);
        closeReader();
        return null;
    }

    /** Selects, validates and edits a record. Returns true if it is to be delivered; if not, it has been booked. */
    boolean accept(Exchange exchange) {
        Item item = (Item) bodyOf(exchange);
        Job job = item.job();
        if (item.entry() instanceof Rejection rejection) {
            job.ledger.rejected(rejection);
            return false;
        }
        job.progress.anyReadable = true;
        MarcRecord record = source.screen().pass(item.entry().record(), headersOf(item.entry()), job.ledger);
        if (record == null) {
            return false;
        }
        try {
            RecordBody body = RecordBody.of(record);
            String deliveryId = job.file.id() + ":" + item.entry().origin().position();
            exchange.getMessage()
                    .setBody(new Accepted(job, record, body, RecordMessages.properties(record, body, deliveryId)));
            return true;
        } catch (RejectedRecordException e) {
            job.ledger.rejected(e.rejection());
            return false;
        }
    }

    private static Object bodyOf(Exchange exchange) {
        return Objects.requireNonNull(exchange.getMessage().getBody());
    }

    private static Function<String, @Nullable String> headersOf(MarcEntry entry) {
        return name ->
                Objects.toString(MarcHeaders.of(entry, entry.origin().format()).get(name), null);
    }

    /** Sends a record to the multicast address, within the turn's transaction. */
    void queue(Exchange exchange) throws ActiveMQException {
        Accepted accepted = (Accepted) bodyOf(exchange);
        FileProgress progress = accepted.job().progress;
        if (progress.tally.read >= progress.queuedBefore) {
            ClientMessage message =
                    RecordMessages.message(link(), accepted.body().bytes(), accepted.properties());
            link().send(Queues.RECORDS, RoutingType.MULTICAST, message);
        }
        accepted.job().ledger.delivered(accepted.record(), accepted.record().problems());
    }

    void writeToOutbox(Exchange exchange) {
        Accepted accepted = (Accepted) bodyOf(exchange);
        accepted.job().writeToOutbox(accepted.record(), headersOf(accepted.record()));
    }

    /** Keeps memory bounded, whatever the size of the batch's results. */
    void writeFullBuffers(Exchange exchange) throws IOException {
        Object body = bodyOf(exchange);
        (body instanceof Accepted accepted ? accepted.job() : ((Item) body).job()).writeFullBuffers();
    }

    /** Puts the batch's results on the disk, commits its records with the checkpoint, and publishes finished files. */
    void commitBatch(Exchange exchange) throws IOException, ActiveMQException {
        FileState unfinished = null;
        for (Job job : batch.jobs) {
            if (job.isEnded()) {
                job.complete(source.name(), publisher.chooseName(job.file, job.progress));
            } else {
                job.suspend();
                unfinished = stateOf(job);
            }
        }
        if (!batch.jobs.isEmpty()) {
            DurableFiles.syncFolder(source.folder());
            publisher.syncResultFolders();
        }
        commit(!batch.jobs.isEmpty());
        batch.jobs.forEach(job -> station.history().committed(job.added()));
        batch.jobs.clear();
        station.history().reading(source.name(), unfinished);
        if (unfinished == null) {
            closeReader();
        }
        trouble().clear();
    }

    private FileState stateOf(Job job) throws IOException {
        FileProgress progress = job.progress;
        long bytesRead = Objects.requireNonNull(reader).bytesRead();
        Instant started = Instant.parse(progress.started);
        Counts counts = progress.tally.counts();
        return new FileState(
                source.name(), job.file.name(), progress.size, bytesRead, counts, started, null, null, null, null);
    }

    /** A file that is not here may be in another gateway's folder, so only that gateway strikes it. */
    @Override
    protected boolean settle(IntakeCheckpoint committed) throws IOException {
        if (!Files.isDirectory(source.folder())) {
            throw new NoSuchFileException(source.folder().toString());
        }
        Map<TakenFile, FileProgress> finished = new LinkedHashMap<>();
        List<String> over = new ArrayList<>();
        committed.files.forEach((hiddenName, progress) -> {
            TakenFile file = new TakenFile(source.folder().resolve(hiddenName));
            boolean gone = Files.notExists(file.path(), LinkOption.NOFOLLOW_LINKS);
            if (!gone && isFinished(progress)) {
                finished.put(file, progress);
            }
            if (gone ? progress.gateway.equals(station.gatewayId()) : isFinished(progress)) {
                over.add(hiddenName);
            }
        });
        if (!finished.isEmpty()) {
            publisher.publish(source, finished);
        }
        return committed.files.keySet().removeAll(Set.copyOf(over));
    }

    /** Growing files need no care, because the next turn writes over what the broken one left. */
    @Override
    protected void recover(IntakeCheckpoint committed) throws IOException {
        closeReader();
    }

    @Override
    protected void connected(Link newLink) throws IOException {
        closeReader();
    }

    private void closeReader() throws IOException {
        FileReader open = reader;
        reader = null;
        if (open != null) {
            open.close();
        }
    }

    @Override
    protected void doStop() throws IOException {
        closeReader();
    }
}
