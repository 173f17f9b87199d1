package io.github.camelmarc.format.internal.xml;

import static io.github.camelmarc.format.internal.xml.XmlSamples.LEADER;
import static io.github.camelmarc.format.internal.xml.XmlSamples.codes;
import static io.github.camelmarc.format.internal.xml.XmlSamples.collection;
import static io.github.camelmarc.format.internal.xml.XmlSamples.only;
import static io.github.camelmarc.format.internal.xml.XmlSamples.outline;
import static io.github.camelmarc.format.internal.xml.XmlSamples.read;
import static io.github.camelmarc.format.internal.xml.XmlSamples.record;
import static io.github.camelmarc.format.internal.xml.XmlSamples.title;
import static io.github.camelmarc.format.internal.xml.XmlSamples.withContent;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcWriter;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlFieldsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <datafield tag='500'><subfield code='a'>x</subfield></datafield>|500 __$ax|indicator-missing
        <datafield tag='500' ind1='' ind2='1'><subfield code='a'>x</subfield></datafield>|500 _1$ax|indicator-missing
        <datafield tag='500' ind1='é' ind2='1'><subfield code='a'>x</subfield></datafield>|500 _1$ax|indicator-invalid
        <datafield tag='500' ind1='1' ind2='1'><subfield>x</subfield></datafield>|500 11$ax|code-missing
        <datafield tag='50' ind1='1' ind2='1'><subfield code='a'>x</subfield></datafield>|050 11$ax|tag-invalid
        <datafield ind1='1' ind2='1'><subfield code='a'>x</subfield></datafield>|999 11$ax|tag-invalid
        <datafield tag='500' ind1='1' ind2='1'>Bare text</datafield>|500 11$aBare text|text-before-subfield
        <datafield tag='500' ind1='1' ind2='1'><subfield code='a'>x</subfield>;</datafield>|500 11$ax;|text-between-subfields
        <datafield tag='500' ind1='1' ind2='1'><subfield code='a'>x<i>y</i>z</subfield></datafield>|500 11$axyz|xml-markup-in-value
        <controlfield tag='FMT'>BK</controlfield>|FMT __$aBK|control-field-tag
        <datafield tag='005'>1999</datafield>|005 1999|xml-field-kind
        <note>aside</note><controlfield tag='001'>1</controlfield>|001 1|xml-content-skipped
        <fields><controlfield tag='001'>1</controlfield></fields>|001 1|xml-content-skipped
        <datafield tag='461' ind1='1' ind2='1'><s1><controlfield tag='001'>7</controlfield></s1></datafield>|461 11$10017|xml-embedded-flattened
        <controlfield tag='001'>a&#55357;&#56832;</controlfield>|001 a😀|xml-character-forbidden
        <controlfield tag='001'>a&#xFFFF;&#xD800;</controlfield>|001 a��|xml-character-forbidden
        """)
    void mendsAFieldAndSaysSo(String xml, String field, String code) {
        MarcRecord record = withContent(LEADER + xml);
        assertThat(record.fields()).extracting(Field::toString).containsExactly(field);
        assertThat(codes(record)).contains(code);
    }

    @Test
    void keepsEmptyFieldsAndSubfields() {
        MarcRecord record =
                withContent(LEADER + "<controlfield tag='003'/><datafield tag='500' ind1=' ' ind2=' '/>" + title(""));
        assertThat(record.fields())
                .containsExactly(Field.control("003", ""), Field.data("500", "  "), Field.data("245", "00", "a", ""));
        assertThat(record.problems()).isEmpty();
    }

    @Test
    void keepsFieldsThatAreOutOfOrderInTheirOrder() {
        MarcRecord record = withContent(title("x") + "<controlfield tag='001'> 1 </controlfield>" + LEADER);
        assertThat(record.fields()).containsExactly(Field.data("245", "00", "a", "x"), Field.control("001", " 1 "));
        assertThat(record.leader()).hasToString("00000nam a2200000 a 4500");
        assertThat(codes(record)).containsExactly("xml-field-order");
    }

    @Test
    void writesControlFieldsFirstAsTheSchemaDemandsAndSaysSo() throws IOException {
        Field title = Field.data("245", "00", "a", "x");
        MarcRecord record = MarcRecord.builder()
                .control("003", "a")
                .add(title)
                .control("001", "b")
                .build();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MarcWriter writer = MarcWriter.open(out, MarcOptions.defaults())) {
            assertThat(writer.write(record)).extracting(Problem::code).containsExactly("control-field-moved");
        }
        assertThat(only(read(out.toString(StandardCharsets.UTF_8))).fields())
                .extracting(Field::tag)
                .containsExactly("003", "001", "245");
    }

    @Test
    void keepsControlCharactersThatXmlForbids() {
        MarcRecord record = withContent(LEADER + title("a\u0001b&#x19;c<![CDATA[&#x19;]]>"));
        assertThat(record.value("245", "a")).contains("a\u0001b\u0019c&#x19;");
        assertThat(codes(record)).containsOnly("xml-character-forbidden");
    }

    @Test
    void rejectsARecordWithNothingInIt() {
        assertThat(outline(collection("<record/>", record("1")))).containsExactly("!record-empty", "1");
    }

    @Test
    void readsOaiMarcAsRepositoriesWriteIt() {
        MarcRecord record = only(read("""
                <oai_marc xmlns="http://www.openarchives.org/OAI/1.1/oai_marc" status="c" type="a" level="m" encLvl="3">
                  <fixfield id="1">
                    " 42 "
                  </fixfield>
                  <varfield id="22" i1="" i2="0"><subfield label="$a">1234-5679</subfield></varfield>
                </oai_marc>"""));
        assertThat(record.leader()).hasToString("00000cam  22000003  4500");
        assertThat(record.fields())
                .containsExactly(Field.control("001", " 42 "), Field.data("022", " 0", "a", "1234-5679"));
        assertThat(codes(record)).containsExactly("code-with-delimiter");
    }

    @Test
    void takesTheLeaderFromAlephsFixedField() {
        MarcRecord record =
                only(read("<present><record><metadata><oai_marc><fixfield id='LDR'>^^^^^nas^a22^^^^^^a^4500</fixfield>"
                        + "<fixfield id='001'>7</fixfield></oai_marc></metadata></record></present>"));
        assertThat(record.leader()).hasToString("00000nas a2200000 a 4500");
        assertThat(record.fields()).containsExactly(Field.control("001", "7"));
    }

    @Test
    void readsTagNamedXml() {
        MarcRecord record = only(read("""
                <collection><record><leader>00000nam0 2200000   450 </leader>
                  <controlfield><tag001>7</tag001><tag005>2004-09-15T08:30:00.0</tag005><tag009><_a>B1</_a></tag009></controlfield>
                  <datafield><tag200 ind1="1" ind2=" "><_a>潮汐表</_a><_f>林海</_f></tag200></datafield>
                </record></collection>"""));
        assertThat(record.fields())
                .containsExactly(
                        Field.control("001", "7"),
                        Field.control("005", "20040915083000.0"),
                        Field.control("009", "B1"),
                        Field.data("200", "1 ", "a", "潮汐表", "f", "林海"));
        assertThat(record.problems()).isEmpty();
        assertThat(record.origin().format()).isEqualTo("tagxml");
    }

    /** A comment before the leader changes nothing in a record, except that the scanner leaves it to Woodstox. */
    @Property(seed = "2709", tries = 5000)
    void theScannerAndWoodstoxAgree(
            @ForAll @IntRange(max = 330) int place,
            @ForAll @IntRange(max = 3) int removed,
            @ForAll("scraps") String scrap) {
        StringBuilder content =
                new StringBuilder(LEADER + "\n<controlfield tag=\"001\">1</controlfield><controlfield tag='003'/>"
                        + title("A &amp; É") + "<datafield ind2='1' ind1=\" \" tag=\"500\" >\n <subfield code='b'/>"
                        + "<subfield code=\"c\">x</subfield></datafield>");
        int start = Math.min(place, content.length());
        content.replace(start, Math.min(content.length(), start + removed), scrap);

        List<MarcEntry> scanned = read(collection("<record type='Holdings'>" + content + "</record>"));
        List<MarcEntry> parsed = read(collection("<record type='Holdings'><?slow?>" + content + "</record>"));

        assertThat(outline(scanned)).isEqualTo(outline(parsed));
        if (parsed.get(0) instanceof MarcRecord expected) {
            assertThat(scanned.get(0)).isEqualTo(expected);
            assertThat(scanned.get(0).record().leader())
                    .hasToString(expected.leader().toString());
        }
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                "",
                " ",
                "\t",
                "\n",
                "\r",
                "\r\n",
                "x",
                "0",
                "#",
                "é",
                "，",
                "😀",
                "<",
                ">",
                "]]>",
                "]>",
                "/",
                "\"",
                "'",
                "=",
                "&",
                "&lt;",
                "&#13;",
                "&#x41;",
                "&#X41;",
                "&#0;",
                "&#xD800;",
                "&#x110000;",
                "&#;",
                "\u0001",
                "\u007F",
                "\u0085",
                "\uFFFE",
                "\uFFFD",
                " id='a'",
                " tag='100'",
                " code='z'",
                " ind3='1'");
    }
}
