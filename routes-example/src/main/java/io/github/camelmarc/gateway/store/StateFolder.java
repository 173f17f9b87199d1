package io.github.camelmarc.gateway.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** The {@code state/} folder, locked for one process, and the name by which checkpoints know its gateway. */
public final class StateFolder implements Closeable {

    private record Identity(int version, String id) {}

    /** Closing any channel to a file drops all of a process's locks on it, so a second one is never opened. */
    private static final Set<Path> LOCKED_HERE = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel lock;
    private final String gatewayId;

    private StateFolder(Path path, FileChannel lock) throws IOException {
        this.path = path;
        this.lock = lock;
        Path file = path.resolve("gateway.json");
        if (!Files.exists(file)) {
            String id = UUID.randomUUID().toString().substring(0, 8);
            DurableFiles.replace(file, Json.indented(new Identity(Json.VERSION, id)), "new");
            DurableFiles.syncFolder(path);
        }
        Identity identity = Json.MAPPER.readValue(file.toFile(), Identity.class);
        Json.requireKnownVersion(identity.version(), file.toString());
        gatewayId = identity.id();
    }

    /** Returns nothing if a gateway is using the folder. The system lifts the lock when its process ends. */
    public static Optional<StateFolder> tryLock(Path folder) throws IOException {
        DurableFiles.createFolder(folder);
        Path path = folder.toRealPath();
        if (!LOCKED_HERE.add(path)) {
            return Optional.empty();
        }
        FileChannel lock = null;
        StateFolder state = null;
        try {
            lock = FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            state = lock.tryLock() == null ? null : new StateFolder(path, lock);
            return Optional.ofNullable(state);
        } finally {
            if (state == null) {
                LOCKED_HERE.remove(path);
                if (lock != null) {
                    lock.close();
                }
            }
        }
    }

    public String gatewayId() {
        return gatewayId;
    }

    @Override
    public void close() throws IOException {
        lock.close();
        LOCKED_HERE.remove(path);
    }
}
