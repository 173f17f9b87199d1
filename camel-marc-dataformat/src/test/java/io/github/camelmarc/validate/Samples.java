package io.github.camelmarc.validate;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Subfield;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** A valid record of each kind, and a short way to change one. In a field's line, {@code #} is a blank. */
enum Samples {
    BOOK(
            "LDR 00000nam#a2200000#i#4500",
            "001 b1",
            "008 240229s2024####enk###########000#0#eng#d",
            "245 10$aTides of the estuary"),
    AUTHORITY(
            "LDR 00000nz##a2200000n##4500",
            "001 a1",
            "008 240229n|#azannaabn##########|a#aaa######",
            "100 1#$aMarsh, Ada"),
    HOLDINGS(
            "LDR 00000ny##a22000003n#4500",
            "001 h1",
            "004 b1",
            "008 2402004p####8###4001aueng0000000",
            "852 0#$aXX$bMain"),
    UNIMARC(
            "LDR 00000nam0#2200000###450#",
            "001 u1",
            "100 ##$a20240229d2024####m##y0frey50######ba",
            "101 0#$afre",
            "200 1#$aLes marées",
            "801 #0$aFR$bXX$c20240229"),
    CMARC(
            "LDR 00000nam0#2200000###450#",
            "001 c1",
            "100 ##$a20240229d2024####m##y0chiy50######ea",
            "101 0#$achi",
            "200 1#$a河口的潮汐$f林海著",
            "801 #0$aTW$bXX$c20240229");

    private final String lines;

    Samples(String... lines) {
        this.lines = String.join(";", lines);
    }

    MarcRecord record() {
        return with("");
    }

    /** Changes are separated by semicolons. A line replaces its tag's fields; {@code +} adds one, {@code -} removes. */
    MarcRecord with(String changes) {
        MarcRecord.Builder builder = MarcRecord.builder();
        for (String change : (lines + ";" + changes).split(";")) {
            String line = change.strip().replace('#', ' ');
            if (line.startsWith("LDR")) {
                builder.leader(line.substring(4));
            } else if (line.startsWith("-")) {
                builder.remove(line.substring(1));
            } else if (line.startsWith("+")) {
                builder.insert(field(line.substring(1)));
            } else {
                builder.remove(line.substring(0, 3)).insert(field(line));
            }
        }
        return builder.build();
    }

    private static Field field(String line) {
        String tag = line.substring(0, 3);
        if (tag.startsWith("00")) {
            return Field.control(tag, line.substring(4));
        }
        String[] parts = line.substring(4).split("\\$");
        List<Subfield> subfields = Arrays.stream(parts)
                .skip(1)
                .map(part -> Subfield.of(part.substring(0, 1), part.substring(1)))
                .toList();
        return Field.data(tag, parts[0], subfields);
    }

    static MarcValidator validator(String... namesAndValues) {
        MarcOptions options = MarcOptions.defaults();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            options = options.with(namesAndValues[i], namesAndValues[i + 1]);
        }
        return MarcValidator.of(options);
    }

    /** Returns each finding as its rule and path. */
    static List<String> brief(MarcEntry entry, String... namesAndValues) {
        return validator(namesAndValues).validate(entry).stream()
                .map(finding -> finding.rule() + " " + finding.path())
                .toList();
    }

    static List<MarcEntry> read(String text) throws IOException {
        ByteArrayInputStream in = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        try (MarcReader reader = MarcReader.open(in, "sample", MarcOptions.defaults())) {
            return reader.stream().toList();
        }
    }
}
