package io.github.camelmarc.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.charset.internal.MarcCharset;
import io.github.camelmarc.charset.internal.RecordCharsets;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.format.MarcWriter;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.RecordPacker;
import io.github.camelmarc.testing.Shared;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class CharsetConformanceTest {

    private static PackedRecord holding(byte[] value) {
        RecordPacker packer = new RecordPacker();
        packer.addData("500", "  ");
        packer.markSubfield(2, 3, packer.text().put('a').put(value).size());
        return packer.pack(LeaderLayout.DEFAULT.getBytes(StandardCharsets.US_ASCII));
    }

    private static String decode(PackedRecord raw, MarcCharset charset) throws RecordFault {
        return RecordCharsets.decode(raw, charset, null, new Problems())
                .record()
                .value(0);
    }

    private static String roundTrip(String text, MarcCharset charset) throws RecordFault {
        PackedRecord record = holding(text.getBytes(StandardCharsets.UTF_8));
        return decode(RecordCharsets.encode(record, charset, new Problems()), charset);
    }

    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    @Test
    void decodesTheReferenceLines() throws Exception {
        List<String> lines =
                Files.readAllLines(Shared.path("reference/charsets/marc8-lines.txt"), StandardCharsets.ISO_8859_1);
        List<String> expected = Files.readAllLines(Shared.path("reference/charsets/marc8-lines.utf8.txt"));
        List<String> departures = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String text = decode(holding(lines.get(i).getBytes(StandardCharsets.ISO_8859_1)), MarcCharset.MARC_8);
            assertThat(roundTrip(text, MarcCharset.MARC_8)).isEqualTo(text);
            if (!composed(text).equals(expected.get(i))) {
                departures.add("line " + (i + 1) + ": " + text);
            }
        }

        assertThat(lines).hasSize(1515);
        assertThat(departures).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"marc8-codetables.xml, MARC-8, 16394", "iso5426-codetables.xml, ISO-5426, 173"})
    void decodesEveryCodeOfTheTablesAndBringsItBack(String file, String name, int count) throws Exception {
        MarcCharset charset = MarcCharset.named(name);
        NodeList sets = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(Shared.path("reference/charsets/" + file).toFile())
                .getElementsByTagName("characterSet");
        int checked = 0;
        for (int i = 0; i < sets.getLength(); i++) {
            Element set = (Element) sets.item(i);
            NodeList codes = set.getElementsByTagName("code");
            for (int j = 0, length = codes.getLength(); j < length; j++) {
                checked += check(charset, set.getAttribute("ISOcode"), (Element) codes.item(j)) ? 1 : 0;
            }
        }
        assertThat(checked).isEqualTo(count);
    }

    /** Returns false for ESC and the delimiters, which are structure and not text. */
    private static boolean check(MarcCharset charset, String set, Element code) throws RecordFault {
        String unicode = child(code, "ucs").isEmpty() ? child(code, "alt") : child(code, "ucs");
        String character = Character.toString(Integer.parseInt(unicode, 16));
        if (character.charAt(0) < ' ') {
            return false;
        }
        String escape = switch (set) {
            case "42", "45" -> "";
            case "31" -> "1B2431";
            case "62", "67", "70" -> "1B" + set;
            default -> "1B28" + set;
        };
        boolean diacritic = child(code, "isCombining").equals("true");
        byte[] bytes = HexFormat.of().parseHex(escape + child(code, "marc") + (diacritic ? "1B284261" : ""));
        String text = diacritic ? "a" + character : character;

        assertThat(decode(holding(bytes), charset)).as(child(code, "marc")).isEqualTo(text);
        assertThat(roundTrip(text, charset)).as(child(code, "marc")).isEqualTo(text);
        return true;
    }

    private static String child(Element parent, String name) {
        NodeList found = parent.getElementsByTagName(name);
        return found.getLength() == 0 ? "" : found.item(0).getTextContent().strip();
    }

    private static List<MarcRecord> records(String name) throws IOException {
        try (MarcReader reader = MarcReader.open(Shared.corpus(name))) {
            return reader.stream().map(MarcEntry::record).toList();
        }
    }

    private static String text(MarcRecord record) {
        return composed(record.fields().stream()
                .flatMap(field -> field.subfields().stream())
                .map(Subfield::value)
                .collect(Collectors.joining("|")));
    }

    @ParameterizedTest
    @CsvSource({
        "legacy-charsets/windows-1251.mrc, windows-1251, Основы гидравлического",
        "legacy-charsets/marc8-hungarian.mrc, MARC-8, Bojtor István",
        "legacy-charsets/marc8-cyrillic.mrc, MARC-8, |Эксмо",
        "legacy-charsets/utf8-flagged-as-marc8.mrc, UTF-8, à la communauté",
        "iso2709/three-indicators.mrc, ISO-8859-1, På omslaget",
        "damaged/marc8-bad-escape.mrc, MARC-8, Proc\uFFFDs-verbaux",
        "damaged/marc8-bad-eacc.mrc, MARC-8, 米国の統治の仕組\uFFFD|",
        "damaged/many-errors.mrc, ISO-5426, Orgueil et préjugés|[Texte imprimé]",
        "damaged/many-errors.mrc, ISO-8859-1, Utbildningsförv i Stockholm",
        "damaged/many-errors.mrc, ISO-8859-1, BØ Lydbok",
        "damaged/many-errors.mrc, CCCII, 陳玥菁翻譯",
        "damaged/many-errors.mrc, MARC-8, 自負と偏見"
    })
    void readsTheCorpusInTheRightCharset(String file, String charset, String text) throws IOException {
        assertThat(records(file))
                .anyMatch(record ->
                        text(record).contains(text) && record.origin().charset().equals(charset));
    }

    @Test
    void readsTheMarc8AndIso5426OfTheDamagedFileAsItsMendedTwinHasThem() throws IOException {
        List<MarcRecord> damaged = records("damaged/many-errors.mrc");
        List<MarcRecord> mended = records("iso2709/pride-and-prejudice.mrc");
        int compared = 0;
        for (int i = 0; i < damaged.size(); i++) {
            String text = text(damaged.get(i));
            // The twin kept some raw East Asian codes, and took some Latin-1 for MARC-8.
            if (!damaged.get(i).origin().charset().equals("ISO-8859-1")
                    && text.chars().allMatch(c -> c < 0x3000)) {
                assertThat(text.replaceAll("\\p{ASCII}", ""))
                        .as("record %d", i + 1)
                        .isEqualTo(text(mended.get(i)).replaceAll("\\p{ASCII}", ""));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(340);
    }

    @ParameterizedTest
    @ValueSource(strings = {"loc-books", "local-fields", "pictures", "scripts-1", "scripts-2"})
    void bringsRealRecordsBackFromMarc8WithNoFlag(String name) throws IOException {
        List<MarcRecord> records = records("iso2709/" + name + ".mrc");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MarcWriter writer = MarcWriter.open(
                out, MarcOptions.defaults().with("to", "iso2709").with("toCharset", "marc8"))) {
            for (MarcRecord record : records) {
                writer.write(record);
            }
        }

        try (MarcReader reader =
                MarcReader.open(new ByteArrayInputStream(out.toByteArray()), name, MarcOptions.defaults())) {
            assertThat(reader.stream().map(entry -> text(entry.record())))
                    .containsExactlyElementsOf(
                            records.stream().map(CharsetConformanceTest::text).toList());
        }
    }
}
