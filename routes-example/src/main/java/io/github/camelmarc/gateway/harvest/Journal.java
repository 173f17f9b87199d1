package io.github.camelmarc.gateway.harvest;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import io.github.camelmarc.gateway.Gateway;
import io.github.camelmarc.gateway.store.DurableFiles;
import io.github.camelmarc.gateway.store.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Commits a page together with the position after it. The page is written to a hidden file, the checkpoint then names
 * that file, and one rename hands it to the source. A crash before the checkpoint fetches the page again; after it, the
 * rename is still to do exactly if the hidden file is there.
 *
 * <p>After any failure this object may differ from the disk, and a new one must be opened.
 */
final class Journal {

    private static final Logger LOG = LoggerFactory.getLogger(Journal.class);
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    final Checkpoint checkpoint;

    private final HarvestConfig config;
    private final Gateway gateway;
    private final Path file;
    private final Memory memory;

    Journal(HarvestConfig config, Gateway gateway) throws IOException {
        this.config = config;
        this.gateway = gateway;
        file = config.folder().resolve(config.name() + ".json");
        checkpoint = read(file);
        handOver();
        long selection =
                Fingerprints.of(config.remote().url() + "\n" + config.protocol().selection());
        boolean changed = checkpoint.selection != selection;
        if (changed) {
            if (Files.exists(file)) {
                LOG.info("Harvest {}: its settings ask for other records now, so it starts afresh.", config.name());
            }
            checkpoint.selection = selection;
            checkpoint.position = new Position();
            checkpoint.run = null;
            checkpoint.finished = null;
            checkpoint.memoryLength = 0;
        }
        long committedLength = checkpoint.memoryLength;
        memory = new Memory(config.folder(), config.name(), config.protocol().itemsToRemember(), checkpoint);
        if (changed || committedLength != checkpoint.memoryLength) {
            commit();
        }
    }

    private static Checkpoint read(Path file) throws IOException {
        try {
            JsonNode stored = Json.MAPPER.readTree(Files.readAllBytes(file));
            Json.requireKnownVersion(stored.path("version").asInt(), file.toString());
            if (!stored.has("position")) {
                throw damaged(file, null);
            }
            return Json.MAPPER.treeToValue(stored, Checkpoint.class);
        } catch (NoSuchFileException e) {
            return new Checkpoint();
        } catch (JacksonException e) {
            throw damaged(file, e);
        }
    }

    private static IOException damaged(Path file, @Nullable Exception cause) {
        return new IOException(file + " is damaged. Restore it, or remove it to harvest everything again", cause);
    }

    /** Saves what is new on a page, for the next commit to hand over. */
    void stage(Page page, Run run) throws IOException {
        List<Page.Item> unchanged = memory.unchanged(page.items(), checkpoint);
        run.unchanged += unchanged.size();
        if (unchanged.size() < page.items().size()) {
            run.saved += page.items().size() - unchanged.size();
            checkpoint.pagesSaved++;
            checkpoint.pageSource = config.source();
            checkpoint.pageName = String.format(
                    Locale.ROOT, "%s-%s-%06d.xml", config.name(), TIME.format(Instant.now()), checkpoint.pagesSaved);
            Path folder = folderOf(config.source());
            DurableFiles.write(hidden(folder), out -> page.copyWithout(unchanged, out));
            DurableFiles.syncFolder(folder);
        }
    }

    void commit() throws IOException {
        write();
        handOver();
        if (checkpoint.run == null) {
            // At rest the checkpoint names no source, so that the user is free to remove it.
            write();
        }
        memory.removeOtherGenerations(checkpoint);
    }

    private void write() throws IOException {
        DurableFiles.replace(file, Json.indented(checkpoint), "new");
        DurableFiles.syncFolder(config.folder());
    }

    private void handOver() throws IOException {
        String source = checkpoint.pageSource;
        if (source != null && checkpoint.pageName != null) {
            Path folder = folderOf(source);
            if (!Files.notExists(hidden(folder))) {
                gateway.inbox(source).take(hidden(folder), checkpoint.pageName);
                DurableFiles.syncFolder(folder);
            }
            checkpoint.pageSource = null;
            checkpoint.pageName = null;
        }
    }

    private Path hidden(Path folder) {
        return folder.resolve(".harvest-" + checkpoint.id + "-" + checkpoint.pagesSaved + ".part");
    }

    private Path folderOf(String source) throws IOException {
        return gateway.config().sources().stream()
                .filter(known -> known.name().equals(source))
                .findFirst()
                .orElseThrow(() -> new IOException("its last page was for the source '" + source
                        + "', which is gone. Configure that source for one more run."))
                .folder();
    }
}
