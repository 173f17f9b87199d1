package io.github.camelmarc.format.properties;

import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Subfield;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/** Random records, rich in the characters that are syntax in one format or another. */
final class Generated {

    private static final List<String> WORDS = List.of(
            "a",
            "Title",
            " ",
            "  ",
            "1984",
            ".",
            "e\u0301",
            "o\u0323\u0302",
            "Łodz",
            "æ",
            "Москва",
            "αβγ",
            "שלום",
            "كتاب",
            "中文",
            "書",
            "€",
            "ß");
    private static final List<String> SYNTAX = List.of(
            "$",
            "$$",
            " $b ",
            "$5",
            "\\",
            "\\u0041",
            "\"",
            "'",
            "{",
            "}",
            "{dollar}",
            "{acute}",
            "{esc}",
            "{U+0024}",
            "^",
            "#",
            "_",
            "|",
            "*a ",
            "<",
            ">",
            "&",
            "&amp;",
            "&#x41;",
            "]]>",
            "<!--",
            "</record>",
            "<record>",
            "{\"leader\":\"",
            "=LDR  ",
            "=",
            "(",
            "‡");
    /** What MARC-8 has no code for. */
    private static final List<String> UNICODE_ONLY = List.of("é", "ệ", "ไทย", "😀", "𠀀", "\u00A0", "\u2028", "\uFEFF");

    private static final List<String> LINE_ENDS = List.of("\t", "\n", "\r", "\r\n", "\n\n");
    private static final List<String> CONTROLS =
            List.of("\0", "\u0001", "\u001A", "\u001B", "\u001D", "\u001E", "\u001F", "\u007F");

    private Generated() {}

    /** Records that every MARC serialization can hold. */
    static Arbitrary<List<MarcRecord>> portable() {
        return collections(marc21(text(List.of(WORDS, SYNTAX, UNICODE_ONLY, LINE_ENDS))), 1);
    }

    static Arbitrary<List<MarcRecord>> forMarc8() {
        return collections(marc21(text(List.of(WORDS, SYNTAX, UNICODE_ONLY))), 1);
    }

    /** Records whose text cannot be mistaken for the start of another record, however they are damaged. */
    static Arbitrary<List<MarcRecord>> ordinary() {
        return collections(marc21(text(List.of(WORDS))), 3);
    }

    /** Whatever the model can hold, apart from attributes and embedded data. */
    static Arbitrary<MarcRecord> unrestricted() {
        Arbitrary<String> text = text(List.of(WORDS, SYNTAX, UNICODE_ONLY, LINE_ENDS, CONTROLS));
        Arbitrary<String> tags = Arbitraries.of(
                "001", "008", "00A", "000", "020", "245", "880", "FMT", "SYS", "LDR", "abc", "9z9", "2 5");
        Arbitrary<String> marks =
                Arbitraries.of("a", "b", "1", " ", " ", "$", "_", "#", "\\", "|", "{", "^", "*", "\"");
        Arbitrary<String> codes =
                Arbitraries.frequencyOf(Tuple.of(12, marks), Tuple.of(1, Arbitraries.of("", "ab", "å", "\n")));
        return Arbitraries.frequency(Tuple.of(8, 2), Tuple.of(1, 0), Tuple.of(1, 1), Tuple.of(1, 3), Tuple.of(1, 9))
                .flatMap(count -> {
                    Arbitrary<String> indicators = marks.list().ofSize(count).map(each -> String.join("", each));
                    Arbitrary<Field> data = Combinators.combine(
                                    tags,
                                    indicators,
                                    Combinators.combine(codes, text)
                                            .as(Subfield::of)
                                            .list()
                                            .ofMaxSize(3))
                            .as((tag, found, subfields) -> Field.data(tag, found, subfields));
                    Arbitrary<Field> control = Combinators.combine(tags, text).as(Field::control);
                    return Arbitraries.oneOf(data, data, control)
                            .list()
                            .ofMaxSize(3)
                            .map(fields -> MarcRecord.builder()
                                    .leader("00000nam a" + count + "200000   4500")
                                    .fields(fields)
                                    .build());
                });
    }

    private static Arbitrary<String> text(List<List<String>> kinds) {
        return Arbitraries.of(kinds.stream().flatMap(List::stream).toList())
                .list()
                .ofMaxSize(6)
                .map(pieces -> String.join("", pieces));
    }

    private static Arbitrary<List<Field>> marc21(Arbitrary<String> text) {
        Arbitrary<Subfield> subfield = Combinators.combine(Arbitraries.of("a", "b", "c", "z", "0", "6"), text)
                .as(Subfield::of);
        Arbitrary<Field> data = Combinators.combine(
                        Arbitraries.of("020", "110", "245", "500", "650", "880", "999"),
                        Arbitraries.of("  ", "10", " 4", "0 "),
                        subfield.list().ofMinSize(1).ofMaxSize(4))
                .as((tag, indicators, subfields) -> Field.data(tag, indicators, subfields));
        return Combinators.combine(text, data.list().ofMinSize(1).ofMaxSize(5)).as((control, rest) -> {
            List<Field> fields = new ArrayList<>();
            fields.add(Field.control("003", control));
            fields.add(Field.control("008", "240101s2024    xx            000 0 eng  "));
            fields.addAll(rest);
            return fields;
        });
    }

    private static Arbitrary<List<MarcRecord>> collections(Arbitrary<List<Field>> fields, int fewest) {
        return fields.list()
                .ofMinSize(fewest)
                .ofMaxSize(4)
                .map(all -> IntStream.range(0, all.size())
                        .mapToObj(index -> MarcRecord.builder()
                                .fields(all.get(index))
                                .insert(Field.control("001", "rec" + index))
                                .build())
                        .toList());
    }
}
