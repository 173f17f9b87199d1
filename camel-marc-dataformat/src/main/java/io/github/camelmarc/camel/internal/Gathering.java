package io.github.camelmarc.camel.internal;

import io.github.camelmarc.format.internal.RecordOutput;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.internal.Problems;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.camel.Exchange;
import org.apache.camel.Ordered;
import org.apache.camel.support.SynchronizationAdapter;
import org.apache.camel.util.FileUtil;
import org.apache.camel.util.IOHelper;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The files that one endpoint writes for one split. They stay hidden until the exchange that was split succeeds. */
final class Gathering extends SynchronizationAdapter {

    private static final Logger LOG = LoggerFactory.getLogger(Gathering.class);
    private static final int MOST_FILES = 200;

    private record Part(Path hidden, FileChannel channel, CollectionWriter writer) {}

    private final Path directory;
    private final RecordOutput output;
    private final Runnable afterwards;
    private final Map<Path, Part> parts = new LinkedHashMap<>();
    private @Nullable IOException failure;
    private boolean ended;

    Gathering(Path directory, RecordOutput output, Runnable afterwards) {
        this.directory = directory;
        this.output = output;
        this.afterwards = afterwards;
    }

    static MarcException tooLate() {
        return new MarcException("marc:gather got a record after the exchange that it was split from had ended."
                + " Use it within the split, and not behind seda: or wireTap.");
    }

    synchronized List<Problem> add(String name, MarcRecord record) throws IOException {
        if (ended) {
            throw tooLate();
        }
        Path target = directory.resolve(name).normalize();
        try {
            Part part = parts.get(target);
            return (part != null ? part : open(name, target)).writer().write(record);
        } catch (IOException e) {
            // The record's own exchange may be handled and forgotten, but the file has a hole in it.
            failure = e;
            throw e;
        }
    }

    private Part open(String name, Path target) throws IOException {
        Path folder = target.getParent();
        if (folder == null || !folder.startsWith(directory)) {
            throw new MarcException("The file name " + Problems.quote(name) + " is not inside " + directory + ".");
        }
        if (parts.size() == MOST_FILES) {
            throw new MarcException("marc:gather writes at most " + MOST_FILES + " files for one input."
                    + " For a file a record, marshal it and use file:.");
        }
        Path hidden = Files.createDirectories(folder).resolve("." + UUID.randomUUID() + ".part");
        FileChannel channel = FileChannel.open(hidden, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        Part part = new Part(hidden, channel, new CollectionWriter(output, Channels.newOutputStream(channel)));
        parts.put(target, part);
        return part;
    }

    @Override
    public synchronized void onDone(Exchange parent) {
        ended = true;
        afterwards.run();
        try {
            if (parent.isFailed()
                    || parent.isRollbackOnly()
                    || parent.getExchangeExtension().isFailureHandled()) {
                LOG.warn("Not writing {}, since the exchange of its input failed.", parts.keySet());
            } else {
                publish();
            }
        } catch (IOException e) {
            parent.setException(new MarcException("Cannot write " + parts.keySet() + ": " + e, e));
            LOG.error("Cannot write {}", parts.keySet(), e);
        } finally {
            for (Part part : parts.values()) {
                IOHelper.close(part.channel());
                FileUtil.deleteFile(part.hidden().toFile());
            }
        }
    }

    private void publish() throws IOException {
        if (failure != null) {
            throw failure;
        }
        for (Part part : parts.values()) {
            part.writer().finish();
            part.channel().force(false);
            part.channel().close();
        }
        for (Map.Entry<Path, Part> file : parts.entrySet()) {
            Files.move(file.getValue().hidden(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Runs before the consumer's own completion, which moves the input away unless the exchange has failed. */
    @Override
    public int getOrder() {
        return Ordered.HIGHEST;
    }

    @Override
    public boolean allowHandover() {
        return false;
    }
}
