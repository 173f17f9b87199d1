package io.github.camelmarc.gateway.delivery;

import io.github.camelmarc.gateway.account.Note;
import io.github.camelmarc.gateway.account.Tally;
import io.github.camelmarc.gateway.broker.Checkpoint;
import java.util.ArrayList;
import java.util.List;

/** The checkpoint of one lane of a destination. */
final class DeliveryCheckpoint extends Checkpoint {

    /** All that the lane has ever taken from its queue. Dead letters count as rejected. */
    public Tally tally = new Tally();

    public List<Note> examples = new ArrayList<>();
    /** How many files or messages it has delivered. */
    public long batches;
    /** How often the delivery of the first records in the queue has failed. */
    public int failures;
    /** The time in the name of the last file, which never runs backwards. */
    public long lastSecond;
}
