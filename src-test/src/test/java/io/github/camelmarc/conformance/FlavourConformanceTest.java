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
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.testing.Product;
import io.github.camelmarc.testing.Shared;
import io.github.camelmarc.transform.internal.flavour.FlavourCrosswalk;
import io.github.camelmarc.validate.MarcValidator;
import io.github.camelmarc.validate.Severity;
import io.github.camelmarc.validate.ValidationLevel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlavourConformanceTest {

    private static final FlavourCrosswalk CROSSWALK = FlavourCrosswalk.of(MarcOptions.defaults());

    private static List<MarcRecord> serials;
    private static List<MarcRecord> converted;

    @BeforeAll
    static void convertTheSerials() throws IOException {
        try (MarcReader reader = MarcReader.open(Shared.corpus("iso2709/unimarc-serials.mrc"))) {
            serials = reader.stream().map(MarcEntry::record).toList();
        }
        converted = serials.stream()
                .map(record -> CROSSWALK.convert(record, Flavour.MARC21))
                .toList();
    }

    @Test
    void makesNoTaggingError() {
        MarcValidator validator = MarcValidator.of(MarcOptions.defaults().with(MarcOption.LEVEL, "tagging"));

        assertThat(converted).hasSize(3064);
        // What reading the source repaired is reported too, at the level of the schema.
        assertThat(converted.stream()
                        .flatMap(record -> validator.validate(record).stream())
                        .filter(finding ->
                                finding.severity() == Severity.ERROR && finding.level() == ValidationLevel.TAGGING))
                .isEmpty();
    }

    @Test
    void satisfiesMarcvalidate(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("marc21.mrc");
        try (MarcWriter writer = MarcWriter.open(
                Files.newOutputStream(file), MarcOptions.defaults().with("to", "iso2709"))) {
            for (MarcRecord record : converted) {
                writer.write(record);
            }
        }

        Product.Result result = Product.tool("marcvalidate", file);

        assertThat(result.status()).isZero();
        assertThat(result.out()).isEmpty();
    }

    /** A subfield counts as unmapped if its record reports any part of that path, so the figure errs low. */
    @Test
    void mapsAtLeast99PercentOfTheSubfieldsThatAreNotLocal() {
        int all = 0;
        int unmapped = 0;
        for (int i = 0; i < serials.size(); i++) {
            Set<String> paths = converted.get(i).problems().stream()
                    .filter(problem -> problem.code().equals("unmapped"))
                    .map(problem -> problem.message().split("[ /]", 2)[0])
                    .collect(Collectors.toSet());
            for (Field field : serials.get(i).fields()) {
                for (Subfield subfield : field.tag().contains("9") ? List.<Subfield>of() : field.subfields()) {
                    all++;
                    unmapped += paths.contains(field.tag() + "$" + subfield.code()) ? 1 : 0;
                }
            }
        }

        assertThat(unmapped).isPositive().isLessThan(all / 100);
    }

    @Test
    void bringsTitleIssnLanguagePublisherAndSubjectsBack() {
        List<String> differences = new ArrayList<>();
        for (int i = 0; i < serials.size(); i++) {
            MarcRecord back = CROSSWALK.convert(converted.get(i), Flavour.UNIMARC);
            for (String path :
                    "200a 011a 101a 210c 601a 601b 601x 606a 606x 606y 606z 607a 607x 607y 607z".split(" ", -1)) {
                if (!values(back, path).equals(values(serials.get(i), path))) {
                    differences.add(path + values(serials.get(i), path) + values(back, path));
                }
            }
        }
        assertThat(differences).isEmpty();
    }

    /** End punctuation and the marks around an initial article aside. */
    private static List<String> values(MarcRecord record, String path) {
        return record.values(path.substring(0, 3), path.substring(3)).stream()
                .map(value -> value.replaceAll("[\u0098\u009C]|[\\s.,:;=/]+$", ""))
                .filter(value -> !value.isEmpty())
                .toList();
    }
}
