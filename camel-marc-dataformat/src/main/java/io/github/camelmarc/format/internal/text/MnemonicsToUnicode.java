package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.Tags;
import io.github.camelmarc.record.internal.Utf8;

/** Replaces the mnemonics in decoded text, and moves their diacritics after the letter. */
final class MnemonicsToUnicode extends Rewriting {

    // MARC-8 has a half over each of two letters, where Unicode has one mark between them.
    private static final String DOUBLE_MARKS = "\u0361\u0360";
    private static final String SECOND_HALVES = "\uFE21\uFE23";

    private final boolean unicode;
    private final Problems problems;

    MnemonicsToUnicode(boolean unicode, Problems problems) {
        this.unicode = unicode;
        this.problems = problems;
    }

    @Override
    protected void value(PackedRecord record, int field, int start, int end, ByteSink out) {
        byte[] data = record.data();
        StringBuilder waiting = new StringBuilder();
        boolean[] spanning = new boolean[DOUBLE_MARKS.length()];
        int at = start;
        while (at < end) {
            int close = data[at] == '{' ? Mnemonics.closingBrace(data, at, end) : -1;
            Mnemonics.Meaning meaning = close < 0 ? null : Mnemonics.meaning(data, at, close, unicode);
            if (meaning == null) {
                if (close >= 0 && !unicode) {
                    problems.warn(
                            "mnemonic-unknown",
                            "field " + Tags.text(record.tag(field)) + " has "
                                    + Problems.quote(record.text(at, close + 1))
                                    + ", which is no mnemonic; it is kept as text.");
                }
                int next = waiting.isEmpty()
                        ? Bytes.indexOf(data, at + 1, end, '{')
                        : at + Math.max(1, Utf8.sequenceLength(data, at, end));
                out.put(data, at, next);
                at = next;
            } else if (meaning.precedes()) {
                hold(meaning.text().charAt(0), waiting, spanning);
                at = close + 1;
                continue;
            } else {
                out.put(meaning.text());
                at = close + 1;
            }
            out.put(waiting.toString());
            waiting.setLength(0);
        }
        out.put(waiting.toString());
    }

    private static void hold(char mark, StringBuilder waiting, boolean[] spanning) {
        int closed = SECOND_HALVES.indexOf(mark);
        if (closed >= 0 && spanning[closed]) {
            spanning[closed] = false;
            return;
        }
        if (DOUBLE_MARKS.indexOf(mark) >= 0) {
            spanning[DOUBLE_MARKS.indexOf(mark)] = true;
        }
        waiting.append(mark);
    }
}
