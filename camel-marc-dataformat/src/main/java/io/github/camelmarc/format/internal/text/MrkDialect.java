package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.charset.internal.MarcCharset;
import io.github.camelmarc.charset.internal.RecordCharsets;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.format.internal.ParseContext;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.Tags;
import io.github.camelmarc.record.internal.Utf8;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lines such as <code>=245  1\$aTitle</code>, with mnemonics in braces. */
final class MrkDialect extends Dialect {

    private static final String LEADER_LABEL = "=LDR  ";
    private static final String BLANKS = "\\";

    MrkDialect(TextDecoding decoding) {
        super(Format.MRK, decoding);
    }

    @Override
    void classify(byte[] bytes, int start, int end, TextLine line) {
        int sign = TextLine.pastBlanks(bytes, start, end);
        int content = sign + 1 + Tags.LENGTH;
        if (content > end || bytes[sign] != '=' || !TextLine.hasTag(bytes, sign + 1, end)) {
            line.set(TextLine.Kind.OTHER, 0, start);
            return;
        }
        boolean tab = content < end && bytes[content] == '\t';
        int text = tab ? content + 1 : TextLine.pastBlanks(bytes, content, Math.min(end, content + 2));
        line.setTagged(Tags.pack(bytes, sign + 1), text);
        if (text == content
                && content < end
                && !TextLine.hasDigits(bytes, sign + 1, end, Tags.LENGTH)
                && line.kind != TextLine.Kind.LEADER) {
            line.set(TextLine.Kind.OTHER, 0, start);
        }
    }

    @Override
    boolean isTelling(byte[] bytes, int start, int end, TextLine line) {
        return line.kind == TextLine.Kind.LEADER || (Tags.number(line.tag) >= 0 && bytes[line.content - 1] == ' ');
    }

    @Override
    int gluedRecord(byte[] bytes, int start, int end, boolean controlFieldFollows) {

        int label = end - LeaderLayout.LENGTH - LEADER_LABEL.length();
        return label > start
                        && TextLine.startsWith(bytes, label, end, LEADER_LABEL)
                        && TextLine.hasDigits(bytes, end - LeaderLayout.LENGTH + LeaderLayout.INDICATOR_COUNT, end, 2)
                        && !TextLine.isBlank(bytes, TextLine.pastFileMarks(bytes, start, label), label)
                ? withByteOrderMark(bytes, start, label)
                : end;
    }

    @Override
    String leaderBlanks() {
        return BLANKS;
    }

    @Override
    Unit unit(byte[] bytes, int at, int end) {
        int close = bytes[at] == '{' ? Mnemonics.closingBrace(bytes, at, end) : -1;
        Mnemonics.Meaning meaning = close < 0 ? null : Mnemonics.meaning(bytes, at, close, false);
        return meaning == null || meaning.text().length() != 1
                ? plainUnit(bytes, at, end)
                : new Unit(meaning.text(), close + 1, true);
    }

    /** Mnemonics wait until the text is decoded, since a brace can be the second byte of a character. */
    @Override
    void putValue(byte[] bytes, int start, int end, ByteSink out) {
        out.put(bytes, start, end);
    }

    @Override
    void addFields(byte[] frame, @Nullable FieldText leader, List<FieldText> fields, Target target) throws RecordFault {
        for (FieldText field : fields) {
            int at = Bytes.indexOf(field.bytes, field.start, field.end, '$');
            int head = countUnits(field.bytes, field.start, at);
            boolean indicators = at < field.end && (head == USUAL_INDICATORS || head == target.declaredIndicators());
            if (Tags.isControl(field.tag) && !indicators) {
                addControl(field, field.start, '\\', target);
                continue;
            }
            addHead(field, at, BLANKS, target);
            while (at < field.end) {
                int next = nextDelimiter(field, at + 1);
                addSubfield(field, at + 1, next, 0, target);
                at = next;
            }
        }
    }

    /** A dollar sign before a blank or at the end has no code after it, so someone typed it as text. */
    private static int nextDelimiter(FieldText field, int from) {
        int at = Bytes.indexOf(field.bytes, from, field.end, '$');
        while (at < field.end
                && (at + 1 == field.end || field.bytes[at + 1] == ' ' || field.bytes[at - 1] == Mnemonics.ESCAPE)) {
            at = Bytes.indexOf(field.bytes, at + 1, field.end, '$');
        }
        return at;
    }

    @Override
    PackedRecord decode(PackedRecord raw, ParseContext context) throws RecordFault {
        byte[] data = raw.data();
        if (Bytes.indexOf(data, 0, data.length, '{') == data.length) {
            return super.decode(raw, context);
        }
        if (MnemonicsToMarc8.isNeeded(data)) {

            context.setCharset(MarcCharset.MARC_8.name());
            context.setControlNumber(raw.controlNumber());
            PackedRecord bytes = new MnemonicsToMarc8(Utf8.isValid(data, 0, data.length)).apply(raw, context.packer());
            return RecordCharsets.decode(bytes, MarcCharset.MARC_8, null, context.problems())
                    .record();
        }
        boolean unicode =
                raw.leader()[LeaderLayout.CODING] == 'a' || Bytes.indexOfNonAscii(data, 0, data.length) < data.length;
        return new MnemonicsToUnicode(unicode, context.problems()).apply(super.decode(raw, context), context.packer());
    }
}
