package io.github.camelmarc.gateway.harvest;

import io.github.camelmarc.gateway.store.DurableFiles;
import io.github.camelmarc.gateway.store.GrowingFile;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The last state of the items most recently seen. Harvests overlap, and lists start again; this keeps either from
 * delivering a record twice. To forget an item is always safe, since it is then delivered again.
 *
 * <p>It is stored as a log of 16-byte entries, identifier and content, of which the checkpoint commits a length.
 */
final class Memory {

    private static final int ENTRY_BYTES = 2 * Long.BYTES;

    private final Path folder;
    private final String name;
    private final int capacity;
    private final Map<Long, Long> items = new LinkedHashMap<>();

    /** Reads what a checkpoint has committed, and removes all else. */
    Memory(Path folder, String name, int capacity, Checkpoint checkpoint) throws IOException {
        this.folder = folder;
        this.name = name;
        this.capacity = capacity;
        Path file = file(checkpoint);
        // With an end missing, an item's earlier state would pass for its last.
        if (capacity == 0 || file.toFile().length() < checkpoint.memoryLength) {
            checkpoint.memoryLength = 0;
        }
        if (checkpoint.memoryLength > 0) {
            try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
                for (long at = 0; at < checkpoint.memoryLength; at += ENTRY_BYTES) {
                    remember(in.readLong(), in.readLong());
                }
            }
        }
        removeOtherGenerations(checkpoint);
    }

    /** Returns true if the item has not changed since it was last seen. */
    private boolean remember(long key, long content) {
        Long earlier = items.remove(key);
        items.put(key, content);
        if (items.size() > capacity) {
            items.remove(items.keySet().iterator().next());
        }
        return earlier != null && earlier == content;
    }

    /** Returns those of a page's items that are known already. Writes the page down, for the checkpoint to commit. */
    List<Page.Item> unchanged(List<Page.Item> page, Checkpoint checkpoint) throws IOException {
        List<Page.Item> unchanged = new ArrayList<>();
        ByteBuffer entries = ByteBuffer.allocate(page.size() * ENTRY_BYTES);
        for (Page.Item item : page) {
            if (capacity > 0 && item.key() != 0) {
                entries.putLong(item.key()).putLong(item.fingerprint());
                if (remember(item.key(), item.fingerprint())) {
                    unchanged.add(item);
                }
            }
        }
        if (checkpoint.memoryLength > 2L * capacity * ENTRY_BYTES) {
            checkpoint.memoryGeneration++;
            checkpoint.memoryLength = 0;
            entries = ByteBuffer.allocate(items.size() * ENTRY_BYTES);
            for (Map.Entry<Long, Long> item : items.entrySet()) {
                entries.putLong(item.getKey()).putLong(item.getValue());
            }
        }
        if (entries.position() > 0) {
            GrowingFile log = new GrowingFile(file(checkpoint), checkpoint.memoryLength);
            log.sink().put(entries.array(), 0, entries.position());
            checkpoint.memoryLength = log.sync();
        }
        return unchanged;
    }

    void removeOtherGenerations(Checkpoint committed) throws IOException {
        for (Path other : DurableFiles.list(folder, name + ".*.seen")) {
            if (!other.equals(file(committed))) {
                Files.delete(other);
            }
        }
    }

    private Path file(Checkpoint checkpoint) {
        return folder.resolve(name + "." + checkpoint.memoryGeneration + ".seen");
    }
}
