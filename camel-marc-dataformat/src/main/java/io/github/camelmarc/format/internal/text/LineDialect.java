package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.Tags;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lines such as <code>245 10 $a Title $c Author</code>, which is the spaced style of YAZ, or <code>245 1_|aTitle</code>.
 * The tag may stand alone on the line before, as in annex B of ISO 25577.
 */
final class LineDialect extends Dialect {

    private static final String[] DELIMITERS = {"$$", "$", "|", "*", "_", asBytes("‡"), asBytes("ǂ")};
    private static final String LEADER_WORD = "LEADER ";
    private static final List<String> LEADER_LABELS = List.of("", "000 ", "LDR ", LEADER_WORD);
    private static final int SHORTEST_LEADER = 17;
    /** Fields below this hold numbers and the terms on which an item is sold. */
    private static final int FIRST_TAG_WITHOUT_PRICES = 40;

    /** Where the subfields of a field start, and how they are marked. */
    private record Style(int first, String delimiter, boolean spaced) {}

    LineDialect(TextDecoding decoding) {
        super(Format.LINE, decoding);
    }

    private static String asBytes(String delimiter) {
        return new String(delimiter.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    @Override
    void classify(byte[] bytes, int start, int end, TextLine line) {
        int tag = bytes[start] == '\t' ? start + 1 : start;
        int after = tag + Tags.LENGTH;
        boolean tagged =
                TextLine.hasTag(bytes, tag, end) && (after == end || bytes[after] == ' ' || bytes[after] == '\t');
        boolean numeric = tagged && TextLine.hasDigits(bytes, tag, end, Tags.LENGTH);
        boolean nextRecord = line.kind != TextLine.Kind.LEADER && tag == start && isBareLeader(bytes, start, end);
        if (line.label && !nextRecord && (tag > start || !numeric)) {
            line.set(TextLine.Kind.VALUE, line.tag, tag);
        } else if (numeric || (tagged && isLetterTag(bytes, tag, end))) {
            line.setTagged(Tags.pack(bytes, tag), Math.min(end, after + 1));
            line.label = after == end || (tag > start && TextLine.isBlank(bytes, after, end));
            if (line.tag == TextLine.LEADER_TAG && end - line.content > LeaderLayout.LENGTH) {
                line.content = Math.min(TextLine.pastBlanks(bytes, line.content, end), end - LeaderLayout.LENGTH);
            }
        } else if (TextLine.startsWith(bytes, start, end, LEADER_WORD)) {
            line.setTagged(TextLine.LEADER_TAG, start + LEADER_WORD.length());
        } else {
            int indented = TextLine.pastBlanks(bytes, start, end);
            boolean whole = end - indented == LeaderLayout.LENGTH
                    && TextLine.startsWith(bytes, indented + LeaderLayout.LENGTH_WIDTH, end, "45");
            int leader = whole ? indented : start;
            line.set(isBareLeader(bytes, leader, end) ? TextLine.Kind.LEADER : TextLine.Kind.OTHER, 0, leader);
        }
    }

    /** Tells a tag from a word of three letters that starts a wrapped line. */
    private boolean isLetterTag(byte[] bytes, int tag, int end) {
        boolean word = false;
        for (int at = tag; at < tag + Tags.LENGTH; at++) {
            word |= bytes[at] >= 'a';
        }
        int content = Math.min(end, tag + Tags.LENGTH + 1);
        return !word
                || TextLine.isDigit(bytes[tag])
                || TextLine.isBlank(bytes, content, end)
                || afterIndicators(bytes, content, end) != null;
    }

    private static boolean isBareLeader(byte[] bytes, int start, int end) {
        int length = end - start;
        if (length < SHORTEST_LEADER || length > LeaderLayout.LENGTH + LeaderLayout.DIGITS) {
            return false;
        }
        if (TextLine.hasDigits(bytes, start, end, LeaderLayout.DIGITS)) {
            return length == LeaderLayout.LENGTH
                    || (bytes[start + LeaderLayout.STATUS] >= 'a' && bytes[start + LeaderLayout.TYPE] >= 'a');
        }
        return TextLine.startsWith(bytes, start + LeaderLayout.INDICATOR_COUNT, end, "22")
                && TextLine.startsWith(bytes, start + LeaderLayout.LENGTH_WIDTH, end, "45");
    }

    @Override
    boolean isTelling(byte[] bytes, int start, int end, TextLine line) {
        boolean leaderTag = line.tag == 0 || line.tag == TextLine.LEADER_TAG || line.tag == TextLine.ZERO_TAG;
        if (leaderTag) {
            return isBareLeader(bytes, line.content, end)
                    && (bytes[line.content + LeaderLayout.STATUS] >= 'a'
                            || bytes[line.content + LeaderLayout.TYPE] >= 'a')
                    && TextLine.hasDigits(bytes, line.content + LeaderLayout.INDICATOR_COUNT, end, 1);
        }
        Style style = afterIndicators(bytes, line.content, end);
        return Tags.number(line.tag) >= 0
                && style != null
                && isCode(bytes, style.first() + style.delimiter().length(), end);
    }

    /** A bare leader has no label to know it by, so it must be a usual one, with control fields after it. */
    @Override
    int gluedRecord(byte[] bytes, int start, int end, boolean controlFieldFollows) {
        return controlFieldFollows && endsLikeLeader(bytes, start, end) ? end - LeaderLayout.LENGTH : end;
    }

    static boolean endsLikeLeader(byte[] bytes, int start, int end) {
        int leader = end - LeaderLayout.LENGTH;
        if (leader <= start
                || !TextLine.startsWith(bytes, leader + LeaderLayout.LENGTH_WIDTH, end, "45")
                || !TextLine.hasDigits(bytes, leader, end, LeaderLayout.DIGITS)
                || bytes[leader + LeaderLayout.STATUS] < 'a'
                || !TextLine.hasDigits(bytes, leader + LeaderLayout.INDICATOR_COUNT, end, 2 + LeaderLayout.DIGITS)) {
            return false;
        }
        int first = TextLine.pastFileMarks(bytes, start, leader);
        String label =
                new String(bytes, first, Math.min(leader - first, LeaderLayout.LENGTH), StandardCharsets.ISO_8859_1);
        return !LEADER_LABELS.contains(label.stripLeading().replace('\t', ' ').replaceFirst(" +$", " "));
    }

    @Override
    boolean isRemark(byte[] bytes, int start, int end) {
        return (bytes[start] == '(' && bytes[end - 1] == ')')
                || (bytes[start] == '$' && end - start == 1)
                || TextLine.startsWith(bytes, start, end, "<!--");
    }

    @Override
    String leaderBlanks() {
        return "";
    }

    @Override
    void addFields(byte[] frame, @Nullable FieldText leader, List<FieldText> fields, Target target) throws RecordFault {
        // YAZ writes a bare leader, and real blanks; displays have signs for blanks.
        String blanks = leader != null && leader.tag == 0 ? "_" : "_#\\";
        List<@Nullable Style> styles = new ArrayList<>(fields.size());
        int spacedLead = 0;
        for (FieldText field : fields) {
            Style style = style(field, target);
            styles.add(style);
            spacedLead += style == null ? 0 : style.spaced() ? 1 : -1;
        }
        for (int i = 0; i < fields.size(); i++) {
            FieldText field = fields.get(i);
            Style style = styles.get(i);
            if (style != null) {
                addHead(field, headEnd(field, style.first(), target), blanks, target);
                addSubfields(field, style, style.spaced() && spacedLead >= 0, target);
            } else if (Tags.isControl(field.tag)) {
                addControl(field, field.start, ' ', target);
            } else {
                addHead(field, field.end, blanks, target);
            }
        }
    }

    private @Nullable Style style(FieldText field, Target target) {
        byte[] bytes = field.bytes;
        int dollar = Bytes.indexOf(bytes, field.start, field.end, '$');
        boolean usual = target.declaredIndicators() == USUAL_INDICATORS;
        if (!usual && dollar < field.end && countUnits(bytes, field.start, dollar) == target.declaredIndicators() + 1) {
            return styleAt(bytes, field.start, dollar, field.end);
        }
        Style style = afterIndicators(bytes, field.start, field.end);
        if (Tags.isControl(field.tag)) {
            // In danMARC these fields have subfields too.
            boolean data = style != null
                    && style.spaced()
                    && "$*".contains(style.delimiter())
                    && countUnits(bytes, field.start, style.first()) == USUAL_INDICATORS + 1;
            return data ? style : null;
        }
        for (int at = field.start; style == null && at < field.end; at++) {
            Style found = bytes[at] == '*' || bytes[at] == '_' ? null : styleAt(bytes, field.start, at, field.end);
            boolean coded =
                    found != null && isCode(bytes, at + found.delimiter().length(), field.end);
            boolean indicator = bytes[at] == '|' && countUnits(bytes, field.start, field.end) <= USUAL_INDICATORS;
            style = coded && !indicator ? found : null;
        }
        return style;
    }

    private @Nullable Style afterIndicators(byte[] bytes, int start, int end) {
        int at = start;
        for (int i = 0; i < USUAL_INDICATORS && at < end; i++) {
            if (bytes[at] == '$') {
                return null;
            }
            at = unit(bytes, at, end).end();
        }
        return styleAt(bytes, start, TextLine.pastBlanks(bytes, at, end), end);
    }

    private @Nullable Style styleAt(byte[] bytes, int start, int at, int end) {
        for (String delimiter : DELIMITERS) {
            int code = at + delimiter.length();
            if (code < end && isAt(bytes, at, delimiter)) {
                int after = unit(bytes, code, end).end();
                boolean padded = at > start && (bytes[at - 1] == ' ' || bytes[at - 1] == '\t');
                return new Style(at, delimiter, padded && (after == end || bytes[after] == ' '));
            }
        }
        return null;
    }

    private static boolean isAt(byte[] bytes, int at, String delimiter) {
        for (int i = 0; i < delimiter.length(); i++) {
            if (bytes[at + i] != (byte) delimiter.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Leaves out the blanks between the indicators and the first subfield. */
    private int headEnd(FieldText field, int first, Target target) {
        int count = countUnits(field.bytes, field.start, first);
        int kept = count == target.declaredIndicators() + 1 ? count - 1 : USUAL_INDICATORS;
        int end = first;
        for (; count > kept && (field.bytes[end - 1] == ' ' || field.bytes[end - 1] == '\t'); count--) {
            end--;
        }
        return end;
    }

    private void addSubfields(FieldText field, Style style, boolean spaced, Target target) throws RecordFault {
        int padding = spaced ? 1 : 0;
        int at = style.first();
        while (at < field.end) {
            int code = at + style.delimiter().length();
            int next = nextDelimiter(field, unit(field.bytes, code, field.end).end(), style.delimiter(), spaced);
            addSubfield(field, code, next == field.end ? next : next - padding, padding, target);
            at = next;
        }
    }

    private int nextDelimiter(FieldText field, int from, String delimiter, boolean spaced) {
        byte[] bytes = field.bytes;
        int end = field.end;
        char first = delimiter.charAt(0);
        for (int at = Bytes.indexOf(bytes, from, end, first); at < end; at = Bytes.indexOf(bytes, at + 1, end, first)) {
            int code = at + delimiter.length();
            if (code >= end
                    || !isAt(bytes, at, delimiter)
                    || !(isCode(bytes, code, end) || (spaced && isSpacedCode(bytes[code])))) {
                continue;
            }
            int after = unit(bytes, code, end).end();
            boolean delimits = spaced
                    ? at > from && bytes[at - 1] == ' ' && after < end && bytes[after] == ' '
                    : !delimiter.equals("$") || (bytes[at - 1] != Mnemonics.ESCAPE && !isPrice(field, code));
            if (delimits) {
                return at;
            }
        }
        return end;
    }

    /** Between blanks, the signs that catalogues use as local codes count too; those that end a phrase do not. */
    static boolean isSpacedCode(byte code) {
        return code < 0 || TextLine.isAlphanumeric(code) || "#*@%&=+".indexOf(code) >= 0;
    }

    private static boolean isCode(byte[] bytes, int at, int end) {
        return at < end && (TextLine.isAlphanumeric(bytes[at]) || bytes[at] < 0 || Escapes.read(bytes, at, end) >= 0);
    }

    private static boolean isPrice(FieldText field, int digits) {
        int at = digits;
        while (at < field.end && TextLine.isDigit(field.bytes[at])) {
            at++;
        }
        return at > digits
                && Tags.number(field.tag) < FIRST_TAG_WITHOUT_PRICES
                && TextLine.startsWith(field.bytes, at, field.end, ".")
                && TextLine.hasDigits(field.bytes, at + 1, field.end, 2);
    }
}
