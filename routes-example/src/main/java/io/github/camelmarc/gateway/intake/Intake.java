package io.github.camelmarc.gateway.intake;

import io.github.camelmarc.gateway.Station;
import io.github.camelmarc.gateway.account.Causes;
import io.github.camelmarc.gateway.account.Counts;
import io.github.camelmarc.gateway.account.FileState;
import io.github.camelmarc.gateway.account.Verdict;
import io.github.camelmarc.gateway.broker.Link;
import io.github.camelmarc.gateway.broker.Queues;
import io.github.camelmarc.gateway.broker.RecordMessages;
import io.github.camelmarc.gateway.broker.Worker;
import io.github.camelmarc.gateway.config.SourceConfig;
import io.github.camelmarc.gateway.store.DurableFiles;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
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
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.camel.Exchange;
import org.jspecify.annotations.Nullable;

/** Reads a source's taken files, in order, and queues their records. Its methods are the steps of its route. */
final class Intake extends Worker<IntakeCheckpoint> {

    /** An entry of a file. */
    record Item(Job job, Examined examined) {

        MarcRecord record() {
            return Objects.requireNonNull(examined.verdict().passed());
        }
    }

    private final Station station;
    private final SourceConfig source;
    private final Publisher publisher;
    private final Handover handover;
    private Batch batch = new Batch(this, List.of());
    private @Nullable FileReader reader;

    Intake(Station station, SourceConfig source, Publisher publisher) {
        super(station.broker(), "source", source.name(), IntakeCheckpoint.class);
        this.station = station;
        this.source = source;
        this.publisher = publisher;
        this.handover = new Handover(station, source.takeOverAfter());
    }

    @Override
    protected boolean hasWork() throws IOException {
        return !TakenFile.in(source.folder()).isEmpty();
    }

    /** Makes the body the batch of this turn, which is read as it is split. */
    void readBatch(Exchange exchange) throws IOException {
        Map<String, FileProgress> begun = checkpoint().files;
        List<TakenFile> waiting = new ArrayList<>(TakenFile.in(source.folder()));
        if (handover.mustWait(waiting, begun)) {
            waiting.clear();
            exchange.setProperty(Exchange.SCHEDULER_POLLED_MESSAGES, false);
        }
        waiting.sort(Comparator.comparing(file -> !begun.containsKey(file.hiddenName())));
        if (!waiting.isEmpty()) {
            broker.requireRoom();
        }
        batch = new Batch(this, waiting);
        exchange.getMessage().setBody(batch);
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
                reader = new FileReader(file, source);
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
    Examined read(Job job) throws IOException {
        FileReader open = Objects.requireNonNull(reader);
        String failure = null;
        try {
            Examined entry = open.next();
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

    /** Returns true for a record that is to be delivered, and books any other as filtered or rejected. */
    boolean accept(Exchange exchange) {
        Item item = itemOf(exchange);
        Verdict verdict = item.examined().verdict();
        item.job().progress.anyReadable |= verdict.entry() instanceof MarcRecord;
        return item.job().ledger.book(verdict) != null;
    }

    /** Sends a record to the multicast address, within the turn's transaction. */
    void queue(Exchange exchange) throws ActiveMQException {
        Item item = itemOf(exchange);
        FileProgress progress = item.job().progress;
        if (progress.tally.read >= progress.queuedBefore) {
            byte[] body = Objects.requireNonNull(item.examined().body()).bytes();
            link().send(
                            Queues.RECORDS,
                            RoutingType.MULTICAST,
                            RecordMessages.message(link(), body, item.examined().properties()));
        }
        item.job().ledger.delivered(item.record(), item.record().problems());
    }

    void writeToOutbox(Exchange exchange) {
        Item item = itemOf(exchange);
        item.job().writeToOutbox(item.record(), Examined.headersOf(item.record()));
    }

    /** Keeps memory bounded, whatever the size of the batch's results. */
    void writeFullBuffers(Exchange exchange) throws IOException {
        itemOf(exchange).job().writeFullBuffers();
    }

    private static Item itemOf(Exchange exchange) {
        return (Item) Objects.requireNonNull(exchange.getMessage().getBody());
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
        for (Map.Entry<String, FileProgress> entry : committed.files.entrySet()) {
            TakenFile file = new TakenFile(source.folder().resolve(entry.getKey()));
            FileProgress progress = entry.getValue();
            if (Files.notExists(file.path(), LinkOption.NOFOLLOW_LINKS)) {
                if (progress.gateway.equals(station.gatewayId())) {
                    over.add(entry.getKey());
                }
            } else if (progress.finishedAs != null && handover.hasResults(file, progress)) {
                finished.put(file, progress);
                over.add(entry.getKey());
            }
        }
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
