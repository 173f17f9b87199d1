package io.github.camelmarc.format.internal.iso2709;

import static io.github.camelmarc.format.internal.iso2709.Iso2709Samples.book;
import static io.github.camelmarc.format.internal.iso2709.Iso2709Samples.read;
import static io.github.camelmarc.format.internal.iso2709.Iso2709Samples.readOne;
import static io.github.camelmarc.format.internal.iso2709.Iso2709Samples.write;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcWriter;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.RejectedRecordException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Iso2709WritingTest {

    private static final MarcOptions PLAIN = MarcOptions.defaults();
    private static final MarcOptions SPLIT = PLAIN.with("oversize", "split");

    private static MarcRecord withNotes(int count, String note) {
        MarcRecord.Builder builder = MarcRecord.builder().control("001", "long");
        for (int i = 0; i < count; i++) {
            builder.data("500", "  ", "a", note);
        }
        return builder.build();
    }

    @Test
    void countsLengthsInBytes() {
        assertThat(write(PLAIN, readOne(book(1)))).isEqualTo(book(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3400", "5600", "4520"})
    void followsTheLeadersEntryMap(String map) {
        MarcRecord record = withNotes(2, "note").toBuilder()
                .leader("00000nam a2200000   " + map)
                .build();
        String written = write(PLAIN, record);
        assertThat(written.indexOf('\u001e'))
                .isEqualTo(24 + 3 * (3 + map.chars().map(digit -> digit - '0').sum()));
        assertThat(readOne(written)).isEqualTo(record);
    }

    @Test
    void writesAFieldOf9999BytesAndRejectsOneMore() {
        assertThat(readOne(write(PLAIN, withNotes(1, "n".repeat(9994))))
                        .value("500", "a")
                        .orElseThrow())
                .hasSize(9994);
        assertThatThrownBy(() -> write(PLAIN, withNotes(1, "n".repeat(9995))))
                .isInstanceOf(RejectedRecordException.class)
                .hasMessageContaining("field 500 has 10000 bytes; ISO 2709 allows 9999");
    }

    @Test
    void writesNothingOfARejectedRecordAndGoesOn() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MarcWriter writer = MarcWriter.open(out, PLAIN.with("to", "iso2709"))) {
            assertThatThrownBy(() -> writer.write(withNotes(20, "n".repeat(5000))))
                    .hasMessageContaining("allows 99999");
            writer.write(readOne(book(1)));
        }
        assertThat(out.toString(ISO_8859_1)).isEqualTo(book(1));
    }

    @Test
    void neverLetsASeparatorInTheTextChangeTheStructure() {
        MarcRecord written = readOne(write(PLAIN, withNotes(1, "a\u001db\u001ec\u001fd\u001ce")));
        assertThat(written.values("500", "a")).containsExactly("a b c d\u001ce");
        assertThatThrownBy(() -> write(PLAIN.with("strict", "true"), withNotes(1, "a\u001fb")))
                .hasMessageContaining("delimiter");
    }

    @Test
    void rejectsCodesOfDifferentLengthsAndNamesMarcXchange() {
        MarcRecord record =
                MarcRecord.builder().data("245", "10", "a", "x", "long", "y").build();
        assertThatThrownBy(() -> write(PLAIN, record)).hasMessageContaining("MarcXchange");
    }

    @Test
    void splitsALongFieldWithoutLosingText() {
        String note = "λόγος ".repeat(5000);
        MarcRecord written = readOne(write(SPLIT, withNotes(1, note)));
        assertThat(written.values("500", "a")).hasSizeGreaterThan(1);
        assertThat(String.join("", written.values("500", "a"))).isEqualTo(note);
    }

    @Test
    void splitsALongRecordIntoPartsWithTheSameControlFields() {
        List<MarcEntry> parts = read(write(SPLIT, withNotes(50, "n".repeat(5000))));
        assertThat(parts).hasSize(3).allSatisfy(part -> {
            assertThat(part.record().controlNumber()).contains("long");
            assertThat(part.record().problems()).isEmpty();
        });
        assertThat(parts.stream()
                        .mapToInt(part -> part.record().fields("500").size())
                        .sum())
                .isEqualTo(50);
    }

    @Test
    void normalizesOnlyWhenAsked() {
        MarcRecord record = withNotes(1, "e\u0301 \u00e9");
        assertThat(readOne(write(PLAIN, record)).value("500")).contains("e\u0301 \u00e9");
        assertThat(readOne(write(PLAIN.with("normalize", "nfc"), record)).value("500"))
                .contains("\u00e9 \u00e9");
        assertThat(readOne(write(PLAIN.with("normalize", "nfd"), record)).value("500"))
                .contains("e\u0301 e\u0301");
    }
}
