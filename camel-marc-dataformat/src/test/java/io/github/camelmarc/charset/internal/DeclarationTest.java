package io.github.camelmarc.charset.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclarationTest {

    private static MarcRecord record(Flavour flavour, String leader, String processingData) {
        return MarcRecord.builder()
                .leader(leader)
                .flavour(flavour)
                .data("100", "  ", "a", processingData)
                .build();
    }

    @Test
    void setsLeader09InMarc21() {
        MarcRecord record = record(Flavour.MARC21, RawRecords.UNICODE, "Name");

        assertThat(RecordCharsets.declare(record, MarcCharset.UTF_8)).isSameAs(record);
        assertThat(RecordCharsets.declare(record, MarcCharset.MARC_8).leader().charAt(9))
                .isEqualTo(' ');
    }

    @ParameterizedTest
    @CsvSource({
        "UNIMARC, UTF-8, '50      '",
        "UNIMARC, ISO-5426, '01030405'",
        "UNIMARC, windows-1251, '0189    '",
        "UNIMARC, ISO-8859-1, '01      '",
        "CMARC, Big5, '0191    '",
        "CMARC, CCCII, '0190    '",
        "OTHER, UTF-8, '01030405'"
    })
    void setsField100AndLeavesTheLeader(Flavour flavour, String charset, String codes) {
        MarcRecord record = record(flavour, RawRecords.UNIMARC, "20200101d2019    k  y0frey01030405ba");

        MarcRecord declared = RecordCharsets.declare(record, MarcCharset.named(charset));

        assertThat(declared.value("100", "a")).contains("20200101d2019    k  y0frey" + codes + "ba");
        assertThat(declared.leader()).isEqualTo(record.leader());
    }

    @Test
    void findsTheCodesOfAnAuthorityRecord() {
        MarcRecord record = record(Flavour.UNIMARC, "00000nx  a2200000   450 ", "20200101afrey0103    ba0");

        assertThat(RecordCharsets.declare(record, MarcCharset.UTF_8).value("100", "a"))
                .contains("20200101afrey50      ba0");
    }

    @Test
    void leavesAField100ThatIsTooShort() {
        MarcRecord record = record(Flavour.UNIMARC, RawRecords.UNIMARC, "20200101d2019");

        assertThat(RecordCharsets.declare(record, MarcCharset.UTF_8)).isSameAs(record);
    }
}
