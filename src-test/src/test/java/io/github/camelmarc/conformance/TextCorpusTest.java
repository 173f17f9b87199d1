package io.github.camelmarc.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.format.MarcWriter;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.testing.Shared;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextCorpusTest {

    private static List<MarcRecord> read(byte[] bytes) throws IOException {
        try (MarcReader reader = MarcReader.open(new ByteArrayInputStream(bytes), "", MarcOptions.defaults())) {
            return reader.stream().map(MarcEntry::record).toList();
        }
    }

    private static List<MarcRecord> corpus(String name) throws IOException {
        return read(Files.readAllBytes(Shared.corpus(name)));
    }

    private static String between(String text, String start, String end) {
        int from = text.indexOf(start) + start.length();
        return text.substring(from, text.indexOf(end, from));
    }

    @Test
    void mnemonicsGiveTheTextOfTheSameRecordsInUtf8() throws IOException {
        assertThat(composed(corpus("text/mnemonics.mrk"))).isEqualTo(composed(corpus("text/utf8.mrk")));
    }

    private static List<String> composed(List<MarcRecord> records) {
        return records.stream()
                .flatMap(record -> record.fields().stream())
                .map(field -> Normalizer.normalize(field.toString(), Normalizer.Form.NFC))
                .toList();
    }

    @Test
    void jsonGivesTheFieldsOfTheSameRecordsInXml() throws IOException {
        assertThat(composed(corpus("json/array.json"))).isEqualTo(composed(corpus("xml/collection.xml")));
    }

    @Test
    void alephIsWrittenBackLineForLine() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MarcWriter writer = MarcWriter.open(out, MarcOptions.defaults().with("to", "aleph"))) {
            for (MarcRecord record : corpus("text/aleph.seq")) {
                writer.write(record);
            }
        }

        assertThat(out.toString(UTF_8).lines()).isEqualTo(Files.readAllLines(Shared.corpus("text/aleph.seq")));
    }

    @Test
    void readsTheLabelledDisplaysOfIso25577() throws IOException {
        String standard = Files.readString(Shared.path("spec/iso25577-marcxchange.txt"));
        String marc21 = between(standard, "B.2 The same MARC 21 record in a labelled display", "B.3 Example");
        String unimarc = between(standard, "B.4 The same UNIMARC record in a labelled display", "Annex");
        List<MarcRecord> records = read(
                (marc21.substring(marc21.indexOf('\t')) + unimarc.substring(unimarc.indexOf('\t'))).getBytes(UTF_8));

        assertThat(records).hasSize(2);
        assertThat(records.get(0).leader()).hasToString("01142cam  2200301 a 4500");
        assertThat(records.get(0).fields())
                .hasSize(23)
                .contains(Field.data("020", "  ", "a", "0152038655 :", "c", "$15.95"));
        assertThat(records.get(1).fields())
                .contains(
                        Field.data("105", "  ", "a", "y   |||||||||"),
                        Field.data("700", " 1", "a", "Lynch", "b", "P.", "g", "Patricia"));
    }
}
