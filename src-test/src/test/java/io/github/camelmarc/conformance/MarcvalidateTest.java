package io.github.camelmarc.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.format.MarcWriter;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.testing.Product;
import io.github.camelmarc.testing.Shared;
import io.github.camelmarc.validate.Finding;
import io.github.camelmarc.validate.MarcValidator;
import io.github.camelmarc.validate.internal.Labels;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares tagging with marcvalidate, of MARC::Schema. docs/validation.md explains the kinds of difference. */
class MarcvalidateTest {

    private static final MarcValidator VALIDATOR =
            MarcValidator.of(MarcOptions.defaults().with(MarcOption.LEVEL, "tagging"));

    private static List<MarcRecord> records(Path file) throws IOException {
        List<MarcRecord> records = new ArrayList<>();
        try (MarcReader reader = MarcReader.open(file)) {
            for (MarcEntry entry : reader) {
                if (entry instanceof MarcRecord record) {
                    records.add(record);
                }
            }
        }
        return records;
    }

    @Test
    void findsWhatMarcvalidateFindsOrKnowsWhyNot(@TempDir Path folder) throws Exception {
        // The peer reads few of the files as they are, so it gets their records as MARCXML, numbered in 001.
        List<MarcRecord> records = new ArrayList<>();
        Path xml = folder.resolve("marc21.xml");
        try (MarcWriter writer = MarcWriter.open(Files.newOutputStream(xml), MarcOptions.defaults())) {
            for (Shared.CorpusFile file : Shared.manifest()) {
                for (MarcRecord record : records(file.path())) {
                    if (record.flavour() == Flavour.MARC21) {
                        records.add(numbered(record, records.size()));
                        writer.write(records.get(records.size() - 1));
                    }
                }
            }
        }
        List<Set<String>> ours =
                records.stream().map(MarcvalidateTest::inThePeersTerms).toList();

        Map<String, Integer> kinds = new TreeMap<>();
        byte[] output = Product.tool("marcvalidate", "--type", "XML", xml).bytes();
        for (String line :
                new String(output, StandardCharsets.ISO_8859_1).lines().toList()) {
            String[] cells = line.split("\t", -1);
            int number = Integer.parseInt(cells[0]);
            String theirs = cells[1] + " " + cells[2] + " " + cells[3];
            kinds.merge(
                    ours.get(number).contains(theirs) ? "ours too" : explanation(records.get(number), cells),
                    1,
                    Integer::sum);
        }

        System.out.println("marcvalidate on " + records.size() + " records: " + kinds);
        assertThat(kinds).containsOnlyKeys("ours too", "local", "not bibliographic", "embedded holdings");
    }

    private static MarcRecord numbered(MarcRecord record, int number) {
        List<Field> fields = new ArrayList<>(record.fields());
        record.field("001").ifPresent(fields::remove);
        fields.add(0, Field.control("001", String.valueOf(number)));
        return record.toBuilder().fields(fields).flavour(Flavour.MARC21).build();
    }

    private static Set<String> inThePeersTerms(MarcRecord record) {
        Set<String> findings = new HashSet<>();
        for (Finding finding : VALIDATOR.validate(record)) {
            String code = finding.message().replaceFirst(".*?, subfield \\$(.).*", "$1");
            String indicator = finding.path().endsWith("^1") ? "first" : "second";
            findings.add(finding.path().substring(0, 3) + " "
                    + switch (finding.rule()) {
                        case "undefinedField", "deprecatedField" -> "unknown field ";
                        case "nonrepeatableField" -> "field is not repeatable ";
                        case "undefinedSubfield", "deprecatedSubfield" -> "unknown subfield " + code;
                        case "nonrepeatableSubfield" -> "subfield is not repeatable " + code;
                        case "invalidIndicator", "deprecatedCode" ->
                            "unknown " + indicator + " indicator " + finding.value();
                        default -> finding.rule();
                    });
        }
        return findings;
    }

    private static String explanation(MarcRecord record, String[] cells) {
        String tag = cells[1];
        boolean unknownField = cells[2].equals("unknown field");
        if ((unknownField && tag.matches("\\d*9\\d*"))
                || (cells[2].equals("unknown subfield") && cells[3].equals("9"))) {
            return "local";
        }
        if ("uvxyz".indexOf(record.leader().type()) >= 0) {
            return "not bibliographic";
        }
        if (unknownField && tag.matches("84[2-5]|85[3-5]|86[3-8]|87[6-8]")) {
            return "embedded holdings";
        }
        return "unexplained: " + tag + " " + cells[2] + " " + cells[3];
    }

    @Test
    void neverJudgesUnimarcOrHoldingsAsMarc21Bibliographic() throws IOException {
        for (String file : List.of(
                "iso2709/unimarc-serials.mrc",
                "legacy-charsets/double-encoded-unimarc.mrc",
                "xml/rusmarc.xml",
                "xml/iso25577-b3-unimarc.xml")) {
            assertThat(records(Shared.corpus(file)))
                    .isNotEmpty()
                    .allMatch(record -> Labels.of(record).field("100").equals("General processing data"));
        }
        assertThat(records(Shared.corpus("damaged/truncated-holdings.mrc")))
                .hasSize(292)
                .allMatch(record -> Labels.of(record).field("245").isEmpty())
                .flatMap(VALIDATOR::validate)
                .as("all that is wrong is a local subfield code")
                .allMatch(finding -> finding.path().matches("852(\\[\\d+])?\\$=.*"));
    }
}
