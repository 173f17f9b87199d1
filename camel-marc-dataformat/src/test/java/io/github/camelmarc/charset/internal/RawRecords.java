package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.RecordPacker;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;

/** Records whose values are raw bytes, spelt as the characters of ISO 8859-1. */
final class RawRecords {

    static final String MARC_8 = "00000nam  2200000 a 4500";
    static final String UNICODE = "00000nam a2200000 a 4500";
    static final String UNIMARC = "00000nam  2200000   450 ";

    record Result(PackedRecord record, String charset, List<Problem> problems) {
        /** Returns the last subfield. */
        String text() {
            return record.value(record.subfieldCount() - 1);
        }

        String composed() {
            return Normalizer.normalize(text(), Normalizer.Form.NFC);
        }

        List<String> codes() {
            return problems.stream().map(Problem::code).distinct().toList();
        }
    }

    private RawRecords() {}

    /** Each field is its tag, then its subfields with a code each and ‡ between them. */
    static PackedRecord raw(String leader, String... fields) {
        RecordPacker packer = new RecordPacker();
        for (String field : fields) {
            packer.addData(field.substring(0, 3), "  ");
            for (String subfield : field.substring(3).split("‡", -1)) {
                int start = packer.text().size();
                packer.text().put(subfield.getBytes(StandardCharsets.ISO_8859_1));
                packer.markSubfield(start, start + 1, packer.text().size());
            }
        }
        return packer.pack(leader.getBytes(StandardCharsets.US_ASCII));
    }

    static PackedRecord unimarc(String charsetCodes, String title) {
        return raw(UNIMARC, "100a20200101d2019    k  y0frey" + charsetCodes + "    ba", "200a" + title);
    }

    static String bytes(String text, String charset) {
        return new String(text.getBytes(Charset.forName(charset)), StandardCharsets.ISO_8859_1);
    }

    static Result read(PackedRecord raw, MarcCharset charset) throws RecordFault {
        Problems problems = new Problems();
        RecordCharsets.Decoded decoded = RecordCharsets.decode(raw, charset, null, problems);
        return new Result(decoded.record(), decoded.charset().name(), problems.drain());
    }

    static Result detect(PackedRecord raw) throws RecordFault {
        return read(raw, null);
    }

    static Result detect(String leader, String title) throws RecordFault {
        return detect(raw(leader, "245a" + title));
    }

    static PackedRecord encoded(String text, MarcCharset charset) throws RecordFault {
        return RecordCharsets.encode(raw(MARC_8, "245a" + bytes(text, "UTF-8")), charset, new Problems());
    }

    static String written(String text, MarcCharset charset) throws RecordFault {
        PackedRecord record = encoded(text, charset);
        int start = record.valueStart(0);
        return new String(record.data(), start, record.valueEnd(0) - start, StandardCharsets.ISO_8859_1);
    }
}
