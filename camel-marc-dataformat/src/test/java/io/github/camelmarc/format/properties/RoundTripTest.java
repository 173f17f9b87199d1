package io.github.camelmarc.format.properties;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.RejectedRecordException;
import java.text.Normalizer;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RoundTripTest {

    /** The formats that hold a whole MARC record and are read as well as written. */
    static final List<String> SERIALIZATIONS = List.of(
            "iso2709",
            "marcxml",
            "marcxchange",
            "json",
            "jsonl",
            "mrk",
            "line",
            "aleph",
            "oai-marc",
            "cmarcxml",
            "tagxml");

    @Provide
    Arbitrary<List<MarcRecord>> portable() {
        return Generated.portable();
    }

    @Provide
    Arbitrary<List<MarcRecord>> forMarc8() {
        return Generated.forMarc8();
    }

    @Provide
    Arbitrary<MarcRecord> unrestricted() {
        return Generated.unrestricted();
    }

    @Property(seed = "2709", tries = 200)
    void iso2709GoesToMarcXmlAndBackByteForByte(@ForAll("portable") List<MarcRecord> records) {
        byte[] original = InMemory.write(records, "iso2709").bytes();
        byte[] xml = InMemory.write(InMemory.records(original), "marcxml").bytes();

        assertThat(InMemory.records(xml)).isEqualTo(records);
        assertThat(InMemory.write(InMemory.records(xml), "iso2709").bytes()).isEqualTo(original);
    }

    @Property(seed = "8", tries = 200)
    void marc8GoesToMarcXmlAndBackByteForByte(@ForAll("forMarc8") List<MarcRecord> records) {
        byte[] original =
                InMemory.write(records, "iso2709", "toCharset", "MARC-8").bytes();
        List<MarcRecord> fromXml = InMemory.records(
                InMemory.write(InMemory.records(original), "marcxml").bytes());

        assertThat(composed(fromXml)).isEqualTo(composed(records));
        assertThat(InMemory.write(fromXml, "iso2709", "toCharset", "MARC-8").bytes())
                .isEqualTo(original);
    }

    @Property(seed = "9", tries = 100)
    void textInMarc8ReadsAsIso2709InMarc8Does(@ForAll("forMarc8") List<MarcRecord> records) {
        List<String> expected = composed(records);
        for (String format : List.of("jsonl", "mrk", "line", "aleph")) {
            byte[] written =
                    InMemory.write(records, format, "toCharset", "MARC-8").bytes();
            assertThat(composed(InMemory.records(written))).as(format).isEqualTo(expected);
        }
    }

    /** MARC-8 has no precomposed letters, so it keeps text only up to canonical equivalence. */
    private static List<String> composed(List<MarcRecord> records) {
        return records.stream()
                .map(record -> Normalizer.normalize(record.fields().toString(), Normalizer.Form.NFC))
                .toList();
    }

    @Property(seed = "25577", tries = 40)
    void everyPairOfFormatsKeepsWhatBothCanHold(@ForAll("portable") List<MarcRecord> records) {
        for (String first : SERIALIZATIONS) {
            List<MarcRecord> once =
                    InMemory.records(InMemory.write(records, first).bytes());
            assertThat(content(once)).as(first).isEqualTo(content(records));
            for (String second : SERIALIZATIONS) {
                List<MarcRecord> twice =
                        InMemory.records(InMemory.write(once, second).bytes());
                assertThat(content(twice)).as(first + " to " + second).isEqualTo(content(records));
            }
        }
    }

    /** Leaves out the attributes, which MarcXchange adds. */
    private static List<MarcRecord> content(List<MarcRecord> records) {
        return records.stream()
                .map(record -> MarcRecord.builder()
                        .leader(record.leader())
                        .fields(record.fields())
                        .build())
                .toList();
    }

    @Property(seed = "16", tries = 60)
    void textAndJsonSurviveUtf16(@ForAll("portable") List<MarcRecord> records) {
        for (String format : List.of("json", "jsonl", "mrk", "line", "aleph")) {
            for (String charset : List.of("UTF-16", "UTF-16LE", "UTF-32BE")) {
                byte[] written =
                        InMemory.write(records, format, "toCharset", charset).bytes();
                assertThat(InMemory.records(written).stream().map(MarcRecord::fields))
                        .as(format + " in " + charset)
                        .isEqualTo(records.stream().map(MarcRecord::fields).toList());
            }
        }
    }

    @Property(seed = "1", tries = 1500)
    void noFormatChangesARecordWithoutSayingSo(@ForAll("unrestricted") MarcRecord record) {
        for (String format : SERIALIZATIONS) {
            InMemory.Written written;
            try {
                written = InMemory.write(List.of(record), format);
            } catch (RejectedRecordException refusal) {
                assertThat(format).as(refusal.getMessage()).isNotIn("json", "jsonl");
                continue;
            }
            List<MarcRecord> back = InMemory.records(written.bytes(), "from", format);
            assertThat(back).as(written.text()).hasSize(1);
            boolean reported = written.codes().stream().anyMatch(code -> !code.equals("text-escaped"));
            // JSON and XML carry what their readers mend, such as a control field outside 00X; text must not.
            boolean mended = !List.of("mrk", "line", "aleph").contains(format)
                    && back.get(0).problems().stream().anyMatch(Problem::isRepair);
            if (!reported && !mended) {
                assertThat(back.get(0).fields()).as(written.text()).isEqualTo(record.fields());
            }
        }
    }
}
