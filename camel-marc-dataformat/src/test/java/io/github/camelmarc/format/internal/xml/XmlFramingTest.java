package io.github.camelmarc.format.internal.xml;

import static io.github.camelmarc.format.internal.xml.XmlSamples.SLIM;
import static io.github.camelmarc.format.internal.xml.XmlSamples.collection;
import static io.github.camelmarc.format.internal.xml.XmlSamples.only;
import static io.github.camelmarc.format.internal.xml.XmlSamples.outline;
import static io.github.camelmarc.format.internal.xml.XmlSamples.read;
import static io.github.camelmarc.format.internal.xml.XmlSamples.record;
import static io.github.camelmarc.format.internal.xml.XmlSamples.standalone;
import static io.github.camelmarc.format.internal.xml.XmlSamples.write;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.format.internal.RejectsWriter;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Origin;
import io.github.camelmarc.record.Rejection;
import io.github.camelmarc.record.internal.ByteSink;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmlFramingTest {

    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    private static String prefixed(String xml) {
        return xml.replaceAll("<(/?)(?=[a-z])", "<$1m:").replace("xmlns=", "xmlns:m=");
    }

    @Test
    void readsALoneRecordAndACollectionUnderAnyPrefix() {
        assertThat(outline(standalone("1"))).containsExactly("1");
        assertThat(outline(prefixed(collection(record("1"), record("2"))))).containsExactly("1", "2");
    }

    @Test
    void givesEachRecordItsBytesLineAndOffset() {
        String xml = DECLARATION + collection(record("1", "two\nlines"), record("2"));
        Origin origin = read(xml).get(1).origin();
        assertThat(origin.bytes()).asString(UTF_8).isEqualTo(record("2").strip());
        assertThat(origin.line()).isEqualTo(5);
        assertThat(origin.offset()).isEqualTo(xml.indexOf(record("2")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Salt & pepper",
                "a < b",
                "&nbsp;",
                "<i>open",
                "</b>",
                "<!-- open",
                "<![CDATA[open",
                "<?pi",
                "]]>"
            })
    void anIllFormedRecordCostsOnlyItself(String text) {
        List<MarcEntry> entries =
                read(collection(record("1"), record("2", text), record("3", "<!--x--><![CDATA[y]]>")));
        assertThat(outline(entries)).containsExactly("1", "!xml-ill-formed", "3");
        assertThat(entries.get(1).toString()).contains("(001 2)", "on line 3");
        assertThat(entries.get(1).origin().bytes())
                .asString(UTF_8)
                .isEqualTo(record("2", text).strip());
    }

    @Test
    void keepsTheRecordAfterOneThatIsCutAtAnyPlace() {
        String victim = record("2").strip();
        for (int length = "<record".length(); length < victim.length() - 1; length++) {
            assertThat(outline(collection(record("1"), victim.substring(0, length), record("3"))))
                    .as(victim.substring(0, length))
                    .containsExactly("1", "!record-truncated", "3");
        }
    }

    @Test
    void countsAFirstRecordThatIsCutWhereNoNamespaceVouchesForIt() {
        String victim = record("1").strip();
        for (int length = 1; length < victim.length() - 1; length++) {
            String xml = "<collection>" + victim.substring(0, length) + record("2") + "</collection>";
            assertThat(outline(xml))
                    .as(xml)
                    .hasSize(2)
                    .endsWith("2 xml-namespace")
                    .first()
                    .asString()
                    .startsWith("!");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "record>", "<recrd>", "</record>", "<record type=Bibliographic>", "<record"})
    void rejectsARecordWhoseStartTagIsBroken(String start) {
        assertThat(outline(collection(record("1"), record("2").replace("<record>", start), record("3"))))
                .containsExactly("1", "!xml-ill-formed", "3");
    }

    @ParameterizedTest
    @CsvSource({"marcxml, record", "tagxml, record", "oai-marc, oai_marc"})
    void aBrokenStartTagCountsAsOneRecordInEveryForm(String format, String name) {
        MarcRecord record = only(read(standalone("1")));
        String xml = write(List.of(record, record), "to", format).text();
        int start = xml.indexOf("<" + name);
        int second = xml.lastIndexOf("<" + name);
        for (int at = start + 1; at <= start + name.length(); at++) {
            for (String damaged : List.of(
                    xml.substring(0, at) + "]" + xml.substring(at + 1),
                    xml.substring(0, at) + "x" + xml.substring(at + 1),
                    xml.substring(0, at) + xml.substring(second))) {
                assertThat(outline(damaged))
                        .as(damaged)
                        .hasSize(2)
                        .endsWith("1")
                        .first()
                        .asString()
                        .startsWith("!");
            }
        }
    }

    @Test
    void rejectsTwoRecordsThatRanTogether() {
        String merged = record("1").replace("</record>", "") + record("2").replace("<record>", "");
        assertThat(outline(collection(merged, record("3")))).containsExactly("!xml-records-merged", "3");
    }

    @Test
    void saysWithTheLastRecordThatTheDocumentIsNotClosed() {
        String xml = collection(record("1"), record("2")).replace("</collection>", "");
        assertThat(outline(xml)).containsExactly("1", "2 xml-unclosed");
        assertThat(outline(xml + "<record><lea")).containsExactly("1", "2", "!record-truncated");
    }

    @Test
    void findsNoTagsInCommentsOrCdata() {
        String xml = collection(
                "<!--" + record("0") + "-->", record("1", "a<!-- </record> -->b<![CDATA[</record><record>&]]>"));
        assertThat(only(read(xml)).value("245", "a")).contains("ab</record><record>&");
        assertThat(outline(xml)).containsExactly("1");
    }

    @Test
    void anOpenCommentHidesNoRecord() {
        assertThat(outline(collection(record("1"), "<!-- ", record("2")))).containsExactly("1", "2 xml-junk");
    }

    @Test
    void readsSeveralDocuments() {
        String document = DECLARATION + collection(record("1"));
        assertThat(outline(document + "\uFEFF" + document + standalone("2")))
                .containsExactly("1", "1 xml-several-documents", "2 xml-several-documents");
    }

    @ParameterizedTest
    @CsvSource({
        "'\n\n  ', 1 xml-declaration-misplaced",
        "'\uFEFF', 1",
        "'Warning: slow\n', 1 xml-junk xml-declaration-misplaced"
    })
    void readsPastWhatStandsBeforeTheDeclaration(String before, String expected) {
        assertThat(outline(before + DECLARATION + collection(record("1")))).containsExactly(expected);
    }

    @Test
    void reportsJunkBetweenAndAfterRecords() {
        assertThat(outline(collection(record("1"), "page 2", record("2")) + "\0\0"))
                .containsExactly("1", "2 xml-junk xml-junk");
    }

    @Test
    void neverFetchesOrExpandsADoctype(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("entity.txt"), "from the file");
        String doctype = "<!DOCTYPE collection SYSTEM \"" + file.toUri()
                + "\" [<!-- it's ]> --><!ENTITY a \"<record>]>\">" + "<!ENTITY b SYSTEM '" + file.toUri() + "'>]>";
        assertThat(outline(doctype + collection(record("1"), record("2", "&a;"), record("3", "&b;"))))
                .containsExactly("1 xml-doctype-ignored", "!xml-ill-formed", "!xml-ill-formed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " xmlns='urn:national'", " xmlns=' http://www.loc.gov/MARC21/slim'"})
    void mendsTheNamespaceUnlessStrict(String declaration) {
        String xml = collection(record("1")).replace(SLIM, declaration);
        assertThat(outline(xml)).containsExactly("1 xml-namespace");
        assertThat(outline(xml, "strict", "true")).containsExactly("!xml-namespace");
    }

    @Test
    void refusesWhatIsPastALimit() {
        String deep = "<i>".repeat(200) + "</i>".repeat(200);
        assertThat(outline(collection(record("1", deep), record("2", "x".repeat(17 << 20)), record("3"))))
                .containsExactly("!xml-over-limit", "!record-over-limit", "3");
        assertThatThrownBy(() -> read(deep)).isInstanceOf(MarcException.class).hasMessageContaining("100 deep");
    }

    @Test
    void aRejectsFileIsReadAgainAfterMending() {
        Charset cyrillic = Charset.forName("windows-1251");
        String legacy = "<?xml version='1.0' encoding='windows-1251'?>" + prefixed(collection(record("1", "Я & ты")));
        ByteSink rejects = new ByteSink(0);
        Stream.of(
                        read(legacy.getBytes(cyrillic)),
                        read(collection(record("2", "Я & ты")).getBytes(Charset.forName("UTF-16"))))
                .forEach(entries -> RejectsWriter.append((Rejection) entries.get(0), rejects));

        String mended = new String(rejects.toByteArray(), ISO_8859_1).replace(" & ", " &amp; ");
        List<MarcEntry> entries = read(mended.getBytes(ISO_8859_1), "strict", "true");

        assertThat(outline(entries)).containsExactly("1", "2");
        assertThat(entries).allMatch(entry -> entry.record().values("245", "a").equals(List.of("Я & ты")));
    }

    @Test
    void aRecordsOwnDocumentDeclaresTheNamespacesAroundIt() {
        Origin origin = only(read(prefixed(collection(record("1"))))).origin();
        assertThat(XmlOrigins.document(origin))
                .isEqualTo(prefixed(standalone("1")).strip());
    }

    @Property(seed = "25577", tries = 2000)
    void damageToOneRecordNeverChangesAnother(
            @ForAll @IntRange(max = 190) int place,
            @ForAll @IntRange(max = 30) int removed,
            @ForAll("scraps") String scrap) {
        StringBuilder victim = new StringBuilder(record("2").strip());
        int start = Math.min(place, victim.length());
        victim.replace(start, Math.min(victim.length(), start + removed), scrap);

        List<MarcEntry> entries = read(collection(record("1"), victim + "\n", record("3")));

        assertThat(entries).hasSizeGreaterThanOrEqualTo(3);
        assertThat(entries.get(0).record()).isEqualTo(only(read(standalone("1"))));
        assertThat(entries.get(entries.size() - 1).record()).isEqualTo(only(read(standalone("3"))));
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                "", "<", ">", "&", "\"", "\0", "/", "</", "<?", "<!", "<!--", "<![CDATA[", "<a>", "</a>", "é");
    }
}
