package io.github.camelmarc.format.internal.iso2709;

import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.LeaderLayout;

/** How data fields are built: the number of indicators, and of characters in a subfield code. */
record FieldShape(int indicators, int codeLength) {

    /** The code length of records with no delimiters at all, whose identifier length is 0. */
    static final int NO_SUBFIELDS = -1;

    static final FieldShape USUAL = new FieldShape(2, 1);

    private static final int MOST_INDICATORS = 9;

    /** Returns what the leader declares, unless the fields plainly contradict it. */
    static FieldShape of(byte[] leader, byte[] frame, FieldSpans spans) {
        int indicators = Syntax.number(leader, LeaderLayout.INDICATOR_COUNT, 1);
        int identifierLength = Syntax.number(leader, LeaderLayout.IDENTIFIER_LENGTH, 1);
        if (indicators == 2 && identifierLength == 2) {
            return USUAL;
        }
        int[] votes = new int[MOST_INDICATORS + 1];
        int withDelimiter = 0;
        int withUsualCode = 0;
        for (int field = 0; field < spans.count(); field++) {
            int delimiter = Bytes.indexOf(frame, spans.start(field), spans.end(field), Syntax.DELIMITER);
            if (delimiter + 1 < spans.end(field) && delimiter - spans.start(field) <= MOST_INDICATORS) {
                votes[delimiter - spans.start(field)]++;
                withDelimiter++;
                byte code = frame[delimiter + 1];
                withUsualCode += Syntax.isDigit(code) || (code >= 'a' && code <= 'z') ? 1 : 0;
            }
        }
        int found = indicators < 0 ? 2 : indicators;
        for (int count = 0; count < votes.length; count++) {
            found = votes[count] > votes[found] && (count == 2 || indicators < 0) ? count : found;
        }
        boolean believable = found == indicators
                && identifierLength >= 0
                && (identifierLength != 0 || withDelimiter == 0)
                && (identifierLength != 1 || withDelimiter == 0 || withUsualCode < withDelimiter);
        return new FieldShape(found, believable ? identifierLength - 1 : 1);
    }

    void declareIn(byte[] leader) {
        leader[LeaderLayout.INDICATOR_COUNT] = (byte) ('0' + indicators);
        leader[LeaderLayout.IDENTIFIER_LENGTH] = (byte) ('0' + codeLength + 1);
    }
}
