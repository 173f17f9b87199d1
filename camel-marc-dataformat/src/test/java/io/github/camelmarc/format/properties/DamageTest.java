package io.github.camelmarc.format.properties;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.format.internal.RecordOutput;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.ByteSink;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class DamageTest {

    private static final byte[] JUNK = "\0\n \"$&<>[]{}=\\x09\u001D\u001E\u001F\u00FF\u00C3".getBytes(ISO_8859_1);

    enum Harm {
        OVERWRITE,
        INSERT,
        DELETE,
        CUT_SHORT
    }

    /** {@code place} and {@code victim} are taken modulo what there is. */
    record Damage(Harm harm, int victim, int place, int length, int junk) {

        byte[] applyTo(byte[] record) {
            int at = 1 + place % (record.length - 1);
            int end = switch (harm) {
                case OVERWRITE -> at + 1;
                case INSERT -> at;
                case DELETE -> Math.min(at + length, record.length);
                case CUT_SHORT -> record.length;
            };
            ByteSink damaged = new ByteSink(record.length + 1).put(record, 0, at);
            if (harm == Harm.OVERWRITE || harm == Harm.INSERT) {
                damaged.put(JUNK[junk]);
            }
            return damaged.put(record, end, record.length).toByteArray();
        }
    }

    @Provide
    Arbitrary<List<MarcRecord>> ordinary() {
        return Generated.ordinary();
    }

    @Provide
    Arbitrary<Damage> damage() {
        return Combinators.combine(
                        Arbitraries.of(Harm.class),
                        Arbitraries.integers().between(0, 3),
                        Arbitraries.integers().between(0, 4000),
                        Arbitraries.integers().between(1, 20),
                        Arbitraries.integers().between(0, JUNK.length - 1))
                .as(Damage::new);
    }

    @Property(seed = "3", tries = 500)
    void damageToOneRecordNeverChangesAnother(
            @ForAll("ordinary") List<MarcRecord> records, @ForAll("damage") Damage damage) {
        for (String format : RoundTripTest.SERIALIZATIONS) {
            check(format, records, damage);
        }
    }

    static void check(String format, List<MarcRecord> records, Damage damage) {
        int victim = damage.victim() % records.size();
        byte[] file = damagedFile(format, records, victim, damage);
        String shown = format + ":\n" + new String(file, UTF_8);
        List<MarcEntry> entries = InMemory.entries(file, "from", format);

        // The victim becomes at least one entry, so every record that went in is delivered or rejected.
        assertThat(entries).as(shown).hasSizeGreaterThanOrEqualTo(records.size());
        for (int index = 0; index < entries.size(); index++) {
            assertThat(entries.get(index).origin().position()).as(shown).isEqualTo(index + 1);
        }
        for (int index = 0; index < records.size(); index++) {
            if (index != victim) {
                MarcEntry entry = entries.get(index < victim ? index : entries.size() - records.size() + index);
                assertThat(entry).as(shown).isInstanceOf(MarcRecord.class);
                assertThat(entry.record().fields())
                        .as(shown)
                        .isEqualTo(records.get(index).fields());
                assertThat(entry.record().leader())
                        .as(shown)
                        .isEqualTo(records.get(index).leader());
            }
        }
    }

    private static byte[] damagedFile(String format, List<MarcRecord> records, int victim, Damage damage) {
        RecordOutput output = RecordOutput.of(InMemory.options("to", format));
        ByteSink file = new ByteSink(1024);
        output.encoder().begin(records.get(0), file);
        for (int index = 0; index < records.size(); index++) {
            if (index > 0) {
                output.encoder().separate(file);
            }
            ByteSink one = new ByteSink(1024);
            output.appendBare(records.get(index), one);
            file.put(index == victim ? damage.applyTo(one.toByteArray()) : one.toByteArray());
        }
        output.finish(false, file);
        return file.toByteArray();
    }
}
