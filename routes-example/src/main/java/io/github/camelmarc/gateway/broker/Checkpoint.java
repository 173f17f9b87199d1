package io.github.camelmarc.gateway.broker;

import io.github.camelmarc.gateway.store.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** How far a worker has come. It is stored as JSON, in the only message of the worker's checkpoint queue. */
public abstract class Checkpoint {

    public int version = Json.VERSION;
    /** Tells this run of checkpoints from any other, whose files may lie in the same folders. */
    public String lineage = UUID.randomUUID().toString().substring(0, 13);
    /** How many turns have been committed. */
    public long turn;
    /** Files that are committed, but may still have their hidden names. */
    public List<Staged> staged = new ArrayList<>();

    /**
     * A file to rename.
     *
     * @param role which of the worker's folders holds it, wherever that is mounted
     * @param folder where that folder was for the gateway that wrote the file
     */
    public record Staged(String gateway, String role, String folder, String hiddenName, String name) {}
}
