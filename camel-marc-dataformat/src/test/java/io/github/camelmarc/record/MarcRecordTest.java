package io.github.camelmarc.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class MarcRecordTest {

    private static final MarcRecord BOOK = MarcRecord.builder()
            .control("001", " 42 ")
            .data("245", "10", "a", "Ποιήματα /", "c", "Καβάφης.")
            .data("650", " 0", "a", "Poetry", "x", "History", "x", "Sources")
            .data("100", "1 ", "a", "Καβάφης")
            .data("651", " 0", "a", "Alexandria")
            .data("949", "  ", "a", "")
            .build();

    @Test
    void findsValuesByTagAndCode() {
        assertThat(BOOK.value("245", "c")).contains("Καβάφης.");
        assertThat(BOOK.value("245")).contains("Ποιήματα / Καβάφης.");
        assertThat(BOOK.values("650", "x")).containsExactly("History", "Sources");
        assertThat(BOOK.value("245", "z")).isEmpty();
        assertThat(BOOK.controlNumber()).contains(" 42 ");
    }

    @Test
    void takesADotInATagForAnyCharacter() {
        assertThat(BOOK.values("65.", "a")).containsExactly("Poetry", "Alexandria");
        assertThat(BOOK.toBuilder().remove("6..").build().fields())
                .extracting(Field::tag)
                .containsExactly("001", "245", "100", "949");
    }

    @Test
    void leavesTheOriginalAloneWhenACopyIsEdited() {
        MarcRecord edited = BOOK.toBuilder()
                .insert(Field.control("003", "XX"))
                .leader(BOOK.leader().with(5, 'c'))
                .build();

        assertThat(edited.fields().get(1).tag()).isEqualTo("003");
        assertThat(edited.leader().status()).isEqualTo('c');
        assertThat(BOOK.field("003")).isEmpty();
        assertThat(BOOK.leader().status()).isEqualTo('n');
    }

    @Test
    void ignoresTheLeadersLengthsInEquality() {
        assertThat(BOOK.toBuilder().leader("01234nam a2200567   4500").build())
                .isEqualTo(BOOK)
                .hasSameHashCodeAs(BOOK);
        assertThat(BOOK.toBuilder().leader("00000cam a2200000   4500").build()).isNotEqualTo(BOOK);
        assertThat(BOOK.toBuilder().type("Bibliographic").build()).isNotEqualTo(BOOK);
    }

    @Test
    void refusesWhatNoFormatCanHold() {
        assertThatThrownBy(() -> Field.control("1", "x")).hasMessageContaining("three printable");
        assertThatThrownBy(() -> Field.data("245", "0123456789", "a", "x")).hasMessageContaining("9 indicators");
        assertThatThrownBy(() -> Field.data("245", "10", "a")).hasMessageContaining("needs a value");
        assertThatThrownBy(() -> Subfield.of("a", "\uD800")).hasMessageContaining("surrogate");
        assertThatThrownBy(() -> Leader.of("short")).hasMessageContaining("24");
    }

    @Test
    void tellsTheFlavourFromTheFieldsWhateverTheLeaderSays() {
        MarcRecord unimarc = MarcRecord.builder()
                .data("100", "  ", "a", "20200101d2020    m  y0frey50      ba")
                .data("200", "1 ", "a", "Poèmes")
                .build();

        assertThat(unimarc.flavour()).isEqualTo(Flavour.UNIMARC);
        assertThat(unimarc.toBuilder().data("801", " 0", "a", "TW").build().flavour())
                .isEqualTo(Flavour.CMARC);
        assertThat(BOOK.toBuilder().leader("00000nam  2200000   450 ").build().flavour())
                .isEqualTo(Flavour.MARC21);
        assertThat(MarcRecord.builder().data("001", "00", "a", "1").build().flavour())
                .isEqualTo(Flavour.OTHER);
    }

    @Test
    void believesAFlavourThatIsSetOrDeclared() {
        assertThat(BOOK.toBuilder().format("UNIMARC").build().flavour()).isEqualTo(Flavour.UNIMARC);
        assertThat(BOOK.toBuilder().flavour(Flavour.CMARC).build().flavour()).isEqualTo(Flavour.CMARC);
    }
}
