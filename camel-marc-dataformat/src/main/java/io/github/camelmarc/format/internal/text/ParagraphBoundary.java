package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.Tags;

/** A record ends at the next leader or at a blank line, unless the blank line is clearly a stray one. */
final class ParagraphBoundary implements Boundary {

    private static final int NO_LEADER = -1;

    private int leaderTag = NO_LEADER;
    private int lastTag;
    private boolean started;
    private boolean hasDataField;
    /** The blank lines between the leader and the first field, as in a file that is double-spaced throughout. */
    private int spacing;

    @Override
    public Cut see(TextLine line, byte[] bytes, int start, int end, int gap) {
        boolean hasLeader = leaderTag != NO_LEADER;
        boolean zeroField = line.tag == TextLine.ZERO_TAG && hasLeader && leaderTag != line.tag && gap == 0;
        if (line.kind == TextLine.Kind.LEADER && !zeroField) {
            if (hasLeader || hasDataField || (started && gap > 0)) {
                return Cut.BEFORE_THIS_LINE;
            }
            leaderTag = line.tag;
        } else if (line.kind == TextLine.Kind.FIELD) {
            if (hasLeader && lastTag == 0) {
                spacing = gap;
            }
            if (started && gap > spacing && !(hasLeader && goesOn(line, bytes, end))) {
                return Cut.BEFORE_THIS_LINE;
            }
            lastTag = line.tag;
            hasDataField |= Tags.number(line.tag) >= 10;
        } else if (line.kind == TextLine.Kind.OTHER && started && gap > spacing) {
            return Cut.BEFORE_THIS_LINE;
        }
        started = true;
        return Cut.NONE;
    }

    /** A record that has lost its leader starts again from a low tag. */
    private boolean goesOn(TextLine line, byte[] bytes, int end) {
        if (Tags.isControl(line.tag)) {
            return line.tag > lastTag;
        }
        return line.tag >= lastTag && Bytes.indexOf(bytes, line.content, end, '$') < end;
    }
}
