package io.github.camelmarc.format.internal.xml;

import static io.github.camelmarc.format.internal.xml.XmlSamples.only;
import static io.github.camelmarc.format.internal.xml.XmlSamples.options;
import static io.github.camelmarc.format.internal.xml.XmlSamples.read;
import static io.github.camelmarc.format.internal.xml.XmlSamples.standalone;
import static io.github.camelmarc.format.internal.xml.XmlSamples.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.format.internal.RecordOutput;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.record.internal.ByteSink;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XmlWritingTest {

    private static final MarcRecord BOOK = MarcRecord.builder()
            .control("001", "7")
            .data("245", "10", "a", "Salt & <sea>", "c", "Ada")
            .build();

    private static final MarcRecord LINKED = BOOK.toBuilder()
            .add(Field.embedding(
                    "461",
                    " 1",
                    List.of(
                            BOOK,
                            BOOK.toBuilder()
                                    .leader("00000nas a2200000   4500")
                                    .id("e")
                                    .build())))
            .build();

    private static MarcRecord with(Field field) {
        return MarcRecord.builder().add(field).build();
    }

    @Test
    void writesAnIndentedCollection() {
        assertThat(write(BOOK).text()).isEqualTo("""
                <?xml version="1.0" encoding="UTF-8"?>
                <collection xmlns="http://www.loc.gov/MARC21/slim">
                <record>
                  <leader>00000nam a2200000   4500</leader>
                  <controlfield tag="001">7</controlfield>
                  <datafield tag="245" ind1="1" ind2="0">
                    <subfield code="a">Salt &amp; &lt;sea&gt;</subfield>
                    <subfield code="c">Ada</subfield>
                  </datafield>
                </record>
                </collection>
                """);
    }

    @Test
    void writesALoneCompactRecordWithAPrefix() {
        ByteSink out = new ByteSink(0);
        RecordOutput.of(options("compact", "true", "prefix", "m")).appendAlone(with(Field.control("001", "7")), out);
        assertThat(new String(out.toByteArray(), UTF_8).lines().skip(1))
                .containsExactly(
                        "<m:record xmlns:m=\"http://www.loc.gov/MARC21/slim\"><m:leader>00000nam a2200000   4500"
                                + "</m:leader><m:controlfield tag=\"001\">7</m:controlfield></m:record>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"marcxml", "marcxchange", "oai-marc", "cmarcxml", "tagxml"})
    void anEmptyCollectionIsReadAsNoRecords(String format) {
        assertThat(read(write(List.of(), "to", format).bytes())).isEmpty();
    }

    @Test
    void replacesAndReportsCharactersThatXmlForbids() {
        XmlSamples.Written written = write(with(Field.control("008", "a\0b\uFFFFc，")));
        assertThat(written.text()).contains(">a\uFFFDb\uFFFDc，<");
        assertThat(written.codes()).containsExactly("xml-character-replaced");
    }

    @Test
    void whatMarcXmlCannotHoldIsRejectedAndFitsMarcXchange() {
        assertThat(List.of(
                        with(Field.data("245", "123456789", "a", "x")),
                        with(Field.data("245", "10", "longcode", "x")),
                        with(Field.data("001", "00", "a", "x")),
                        LINKED))
                .allSatisfy(record -> {
                    assertThatThrownBy(() -> write(record))
                            .isInstanceOf(RejectedRecordException.class)
                            .hasMessageContaining("MarcXchange");
                    assertThat(read(write(record, "to", "marcxchange").bytes())).containsExactly(record);
                });
    }

    @Test
    void marcXchangeIsVersion1UnlessNeededOrAskedFor() {
        String version2 = "<collection xmlns=\"" + Namespaces.MARCXCHANGE_2;
        assertThat(write(BOOK, "to", "marcxchange").text()).contains(Namespaces.MARCXCHANGE_1);
        assertThat(write(LINKED, "to", "marcxchange").text()).contains(version2);
        assertThat(write(BOOK, "to", "marcxchange", "marcxchangeVersion", "2").text())
                .contains(version2);
        assertThatThrownBy(() -> write(LINKED, "to", "marcxchange", "marcxchangeVersion", "1"))
                .hasMessageContaining("--marcxchange-version 2");
    }

    @Test
    void aLaterRecordThatNeedsVersion2IsWrittenWholeWithAWarning() {
        XmlSamples.Written written = write(List.of(BOOK, LINKED), "to", "marcxchange", "prefix", "x");
        assertThat(written.text()).contains("<x:record xmlns:x=\"" + Namespaces.MARCXCHANGE_2);
        assertThat(written.codes()).containsExactly("marcxchange-version-mixed");
        assertThat(read(written.bytes())).containsExactly(BOOK, LINKED);
    }

    @Test
    void marcXchangeSuppliesTheDigitsThatItsSchemaDemands() {
        MarcRecord record = BOOK.toBuilder().leader("     nam a              ").build();
        XmlSamples.Written written = write(record, "to", "marcxchange");
        assertThat(written.text()).contains("<leader>00000nam a2200000   450 </leader>");
        assertThat(written.codes()).containsExactly("leader-digits");
        assertThat(write(record).text()).contains(record.leader().toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"marcxml", "marcxchange", "cmarcxml", "tagxml"})
    void idsOnEveryElementSurvive(String format) {
        MarcRecord record = only(
                read(standalone("1").replaceAll("<(record|leader|controlfield|datafield|subfield)", "<$1 id='$1'")));
        XmlSamples.Written written = write(record, "to", format);
        assertThat(written.text())
                .contains(
                        "id=\"record\"", "id=\"leader\"", "id=\"controlfield\"", "id=\"datafield\"", "id=\"subfield\"");
        assertThat(read(written.bytes())).containsExactly(record);
    }

    @Test
    void saysWhenAnAttributeHasNoPlace() {
        MarcRecord record =
                BOOK.toBuilder().format("danMARC2").type("a\t\"b\"\r\n").build();
        assertThat(write(record).codes()).containsExactly("xml-attribute-dropped");
        assertThat(read(write(record, "to", "marcxchange").bytes())).containsExactly(record);
    }

    @Test
    void writesOaiMarcAndTagNamedXml() {
        MarcRecord record = BOOK.toBuilder()
                .insert(Field.control("005", "20040915083000.0"))
                .build();
        assertThat(write(record, "to", "oai-marc", "compact", "true").text())
                .contains("status=\"n\" type=\"a\" level=\"m\" charEnc=\"a\"><fixfield id=\"001\">\"7\"</fixfield>")
                .contains("<varfield id=\"245\" i1=\"1\" i2=\"0\"><subfield label=\"a\">");
        assertThat(write(record, "to", "tagxml", "compact", "true").text())
                .contains("<controlfield><tag001>7</tag001><tag005>2004-09-15T08:30:00.0</tag005></controlfield>")
                .contains("<datafield><tag245 ind1=\"1\" ind2=\"0\"><_a>");
        assertThatThrownBy(() -> write(record, "to", "tagxml", "prefix", "m")).hasMessageContaining("takes no prefix");
    }

    @Test
    void tagNamedXmlKeepsADataFieldUnderAControlTag() {
        MarcRecord record = with(Field.data("001", "00"));
        assertThat(read(write(record, "to", "tagxml").bytes())).containsExactly(record);
        assertThatThrownBy(() -> write(with(Field.data("001", "")), "to", "tagxml"))
                .hasMessageContaining("MarcXchange");
    }

    @Test
    void tagNamedXmlReportsAControlFieldUnderADataTag() {
        XmlSamples.Written written = write(with(Field.control("020", "")), "to", "tagxml");
        assertThat(written.codes()).containsExactly("control-field-tag");
        assertThat(only(read(written.bytes())).fields()).containsExactly(Field.data("020", "  ", "a", ""));
    }

    @Property(seed = "21", tries = 1500)
    void everyFormGivesTheRecordBack(
            @ForAll("records") MarcRecord record, @ForAll("formats") String format, @ForAll boolean compact) {
        XmlSamples.Written written = write(record, "to", format, "compact", String.valueOf(compact));
        MarcRecord back = only(read(written.bytes(), "from", format));
        assertThat(back).isEqualTo(record);
        assertThat(written.codes()).isEmpty();
        assertThat(back.problems()).noneMatch(Problem::isRepair);
    }

    @Provide
    Arbitrary<String> formats() {
        return Arbitraries.of("marcxml", "marcxchange", "oai-marc", "cmarcxml", "tagxml");
    }

    @Provide
    Arbitrary<MarcRecord> records() {
        Arbitrary<String> text = Arbitraries.of(
                        "a", " ", "\t", "\r", "\n", "&", "<", "]]>", "\"", "'", "é", "，", "😀", "record")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
        Arbitrary<String> mark = Arbitraries.of("a", "0", " ", "\"", "&", "<", "#", "$", "_");
        Arbitrary<Field> control = Combinators.combine(Arbitraries.of("003", "005", "009", "00A"), text)
                .as(Field::control);
        Arbitrary<Field> data = Combinators.combine(
                        Arbitraries.of("245", "Z30", "a0b"),
                        mark,
                        mark,
                        Combinators.combine(mark, text).as(Subfield::of).list().ofMaxSize(3))
                .as((tag, first, second, subfields) -> Field.data(tag, first + second, subfields));
        return Combinators.combine(
                        Arbitraries.of("00000nam a2200000   4500", "00000cz  a2200000n <450 "),
                        control.list().ofMaxSize(2),
                        data.list().ofMaxSize(4))
                .as((leader, controlFields, dataFields) -> {
                    MarcRecord.Builder builder =
                            MarcRecord.builder().leader(leader).fields(controlFields);
                    dataFields.forEach(builder::add);
                    return builder.build();
                });
    }
}
