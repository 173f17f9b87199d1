package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.charset.internal.MarcCharset;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.RecordPacker;

/** Writes MARCMaker text. In MARC-8 every byte beyond ASCII is a mnemonic, as MARCBreaker writes it. */
final class MrkEncoder extends TextEncoder {

    private final boolean marc8;

    MrkEncoder(MarcOptions options) {
        super(Format.MRK, options);
        marc8 = charset().equals(MarcCharset.MARC_8);
    }

    @Override
    boolean followsIndicatorCount() {
        return true;
    }

    @Override
    void write(MarcRecord original, PackedRecord packed, ByteSink out, Problems problems) throws RecordFault {
        // In other charsets a brace can be half of a character, so the mnemonics go in before the text is encoded.
        boolean spelt = !marc8 && !charset().isUtf8();
        PackedRecord record = inCharset(spelt ? new Spelling().apply(packed, new RecordPacker()) : packed, problems);
        byte[] data = record.data();
        putText(record.leader(), 0, LeaderLayout.LENGTH, ' ', out.put("=LDR  "));
        for (int field = 0; field < record.fieldCount(); field++) {
            out.put('\n').put('=').putTag(record.tag(field)).put(' ').put(' ');
            if (spelt && record.isControl(field)) {
                putSpelt(record, field, record.headStart(field), record.headEnd(field), out);
            } else {
                putText(data, record.headStart(field), record.headEnd(field), '\\', out);
            }
            for (int subfield = record.firstSubfield(field); subfield < record.endSubfield(field); subfield++) {
                int code = record.codeStart(subfield);
                int value = record.valueStart(subfield);
                if (data[code] == ' ') {
                    out.put("${space}");
                } else {
                    putText(data, code, value, ' ', out.put('$'));
                }
                if (spelt) {
                    putSpelt(record, field, value, record.valueEnd(subfield), out);
                } else {
                    putText(data, value, record.valueEnd(subfield), ' ', out);
                }
            }
        }
        out.put('\n').put('\n');
    }

    private void putSpelt(PackedRecord record, int field, int start, int end, ByteSink out) throws RecordFault {
        if (Bytes.indexOf(record.data(), start, end, '$') < end) {
            throw cannotHold(record, field, "a character that " + charset().name() + " writes with the byte of $");
        }
        out.put(record.data(), start, end);
    }

    private void putText(byte[] data, int start, int end, char blank, ByteSink out) {
        int plain = start;
        for (int at = start; at < end; at++) {
            byte value = data[at];
            boolean special = switch (value) {
                case '$', '\\', '{', '}' -> true;
                case '=' -> TextLine.startsWith(data, at, data.length, "=LDR");
                case '\t' -> false;
                case ' ' -> blank != ' ';
                default -> value < 0 ? marc8 : value < ' ';
            };
            if (special) {
                out.put(data, plain, at).put(value == ' ' ? String.valueOf(blank) : mnemonic(value & 0xFF));
                plain = at + 1;
            }
        }
        out.put(data, plain, end);
    }

    private String mnemonic(int value) {
        return switch (value) {
            case '$' -> "{dollar}";
            case '\\' -> "{bsol}";
            case '{' -> "{lcub}";
            case '}' -> "{rcub}";
            case '=' -> "{equals}";
            case '\n' -> "{0A}";
            case '\r' -> "{0D}";
            default -> marc8 ? Mnemonics.of(value) : "{U+00" + Escapes.hex(value) + "}";
        };
    }

    private final class Spelling extends Rewriting {

        @Override
        protected void value(PackedRecord record, int field, int start, int end, ByteSink out) {
            putText(record.data(), start, end, record.isControl(field) ? '\\' : ' ', out);
        }
    }
}
