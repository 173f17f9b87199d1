package io.github.camelmarc.gateway.broker;

import io.github.camelmarc.gateway.store.DurableFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Makes files part of a turn's transaction. A file is written under a hidden name, the checkpoint that names it is
 * committed, and then it is renamed. Whoever holds the checkpoint after a crash does the renames that are left, and
 * removes the hidden files that no commit has named.
 */
public final class Staging {

    private final String gateway;
    private final Map<String, Path> folders;

    /** {@code folders} are the worker's folders by role. */
    public Staging(String gateway, Map<String, Path> folders) {
        this.gateway = gateway;
        this.folders = folders;
    }

    /** Writes a file that gets its name if, and only if, this turn commits. */
    public void stage(Checkpoint checkpoint, String role, String name, DurableFiles.Content content)
            throws IOException {
        Path folder = Objects.requireNonNull(folders.get(role));
        String hiddenName = "." + checkpoint.lineage + "." + (checkpoint.turn + 1) + "." + gateway + "."
                + checkpoint.staged.size() + ".part";
        try {
            DurableFiles.write(folder.resolve(hiddenName), content);
            DurableFiles.syncFolder(folder);
        } catch (IOException e) {
            if (Files.exists(folder.resolve(hiddenName))) {
                Files.delete(folder.resolve(hiddenName));
            }
            throw e;
        }
        checkpoint.staged.add(new Checkpoint.Staged(gateway, role, folder.toString(), hiddenName, name));
    }

    /**
     * Renames the committed files, and strikes them from the checkpoint. Another gateway's file that is not to be found
     * may be on a disk of its own, so that entry stays for its writer.
     *
     * @return true if the checkpoint changed
     */
    public boolean publish(Checkpoint checkpoint) throws IOException {
        List<Checkpoint.Staged> finished = new ArrayList<>();
        Set<Path> touched = new HashSet<>();
        for (Checkpoint.Staged file : checkpoint.staged) {
            Path written = Path.of(file.folder());
            Path folder = Files.exists(written.resolve(file.hiddenName()))
                    ? written
                    : folders.getOrDefault(file.role(), written);
            Path hidden = folder.resolve(file.hiddenName());
            if (DurableFiles.publish(hidden, folder.resolve(file.name()))
                    || file.gateway().equals(gateway)) {
                finished.add(file);
                touched.add(folder);
            }
        }
        for (Path folder : touched) {
            DurableFiles.syncFolder(folder);
        }
        return checkpoint.staged.removeAll(finished);
    }

    /**
     * Removes what turns that never committed have left. Another gateway's file of the coming turn is spared: this
     * gateway may have lost the checkpoint to it without knowing yet.
     */
    public void sweep(Checkpoint checkpoint) throws IOException {
        for (Path folder : folders.values()) {
            for (Path file : DurableFiles.list(folder, "." + checkpoint.lineage + ".*.*.*.part")) {
                String name = file.getFileName().toString();
                String[] parts = name.split("\\.");
                boolean over = Long.parseLong(parts[2]) <= checkpoint.turn || parts[3].equals(gateway);
                if (over && checkpoint.staged.stream().noneMatch(staged -> name.equals(staged.hiddenName()))) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }
}
