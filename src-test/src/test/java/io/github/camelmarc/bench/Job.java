package io.github.camelmarc.bench;

import java.util.List;

/** One piece of work, as our command and as a peer's. If {@code comparable}, both must write the same records. */
record Job(String name, List<String> ours, String peerName, List<String> peer, boolean comparable) {

    /** Stands for the output file in a command that does not write to standard output. */
    static final String OUTPUT = "OUT";

    static final String START_UP = "start-up";

    boolean isShort() {
        return name.equals(START_UP);
    }
}
