package io.github.camelmarc.gateway.intake;

import io.github.camelmarc.gateway.broker.Checkpoint;
import java.util.Map;
import java.util.TreeMap;

/** A source's checkpoint. */
final class IntakeCheckpoint extends Checkpoint {

    /** The files that are begun and not yet published, by their hidden names. */
    public Map<String, FileProgress> files = new TreeMap<>();
}
