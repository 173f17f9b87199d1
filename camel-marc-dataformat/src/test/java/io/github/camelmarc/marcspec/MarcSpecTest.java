package io.github.camelmarc.marcspec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The specs are those of the specification's examples, section by section; the record is written for them. */
class MarcSpecTest {

    private static final MarcRecord RECORD = MarcRecord.builder()
            .leader("01234cam a2200277 i 4500")
            .control("001", "r1")
            .control("007", "ta")
            .control("007", "vd cv")
            .control("008", "240131s2023    enkab         000 0 eng|d")
            .data("020", "  ", "a", "111", "q", "Weir Press", "q", "paperback", "c", "$4.95")
            .data("020", "  ", "a", "222", "q", "hardcover", "c", "$12.50")
            .data("020", "  ", "z", "333", "q", "ebook")
            .data("100", "1 ", "6", "880-01", "a", "Mu\u0308ller, Ada")
            .data("245", "14", "a", "The tides /", "b", "a guide", "c", "Ada")
            .data("300", "  ", "a", "one", "a", "two", "a", "three")
            .data("300", "  ", "a", "four")
            .data("300", "  ", "a", "five")
            .data("500", "  ", "a", "𠮷田", "_", "under", "$", "dollar", "b", "")
            .data("700", "1 ", "a", "Berg")
            .data("710", "2 ", "a", "Weir")
            .data("710", "2 ", "a", "Lock")
            .data("800", "11", "a", "Poe, E.")
            .data("880", "1 ", "6", "100-01/(N", "a", "Мюллер")
            .data("880", "04", "6", "245-02/(N", "a", "Приливы")
            .build();

    private static List<String> values(String spec) {
        return MarcSpec.compile(spec).values(RECORD);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "->", textBlock = """
            LDR -> 01234cam a2200277 i 4500
            00./0-1 -> r1;ta;vd;24
            7.. -> Berg;Weir;Lock
            245 -> The tides / a guide Ada
            LDR/0-4 -> 01234
            LDR/6 -> a
            007/0 -> t;v
            007/1-# -> a;d cv
            007/# -> a;v
            007/3-99 -> cv
            007/#-99 -> ta;vd cv
            008/07-10 -> 2023
            245$a/#-2 -> s /
            500$a/0 -> 𠮷
            245$a$b$c -> The tides /;a guide;Ada
            245$a-c -> The tides /;a guide;Ada
            245$c$a$a-b -> The tides /;a guide;Ada
            ...$_$$ -> under;dollar
            300[1] -> four
            300[0-1] -> one two three;four
            300[1-#] -> four;five
            300[#] -> five
            300[#-1] -> four;five
            300[0]$a -> one;two;three
            300$a[0] -> one;four;five
            300$a[#] -> three;four;five
            300[0]$a[#-1] -> two;three
            7..[0] -> Berg;Weir
            020[0]$a-z[1] -> paperback
            880^1 -> 1;0
            880[1]^2 -> 4
            020$c{?020$a} -> $4.95;$12.50
            020$q{020$q?020$z} -> ebook
            020$z{!020$a} -> 333
            020$z{020$z!020$a} -> 333
            020$z{020[0-#]$a} -> 333
            008/18{LDR/6=\\a}{LDR/7=\\a|LDR/7=\\c|LDR/7=\\d|LDR/7=\\m} -> a
            245$b{007/0=\\a|007/0=\\t} -> a guide
            880$a{100$6~$6/3-5}{100$6~\\880} -> Мюллер
            007[1]/3{/0=\\v} -> c
            245$a{/#=\\/} -> The tides /
            245$a{/0-2=\\The} -> The tides /
            800[0]{$a~\\Poe}{^2=1} -> Poe, E.
            800[0]{800[0]$a~\\Poe}{800[0]^2=\\1} -> Poe, E.
            020$q{$c} -> Weir Press;paperback;hardcover
            020$c{$q=\\paperback} -> $4.95
            020$c{$q!=\\paperback} -> $12.50
            020$c{$q!~\\paper} -> $12.50
            020$q{=\\Weir\\sPress} -> Weir Press
            020$q{$q~\\back} -> paperback
            020$a{$c=\\$4.95}$q{$z} -> 111;ebook
            020$a{$c~\\\\$12} -> 222
            020$a{$c!=$x} -> 111;222
            300[2]{[1]} -> five
            7..{[1]} -> Weir;Lock
            300$a[0]{[1]} -> one
            300$a/0{[1]/1=\\w} -> o;t;t
            880^1{^2=\\_} -> 1
            880^1{^2!=\\\\s} -> 0
            880^1{[1]$a~\\При} -> 1;0
            001{008/38=\\|} -> r1
            500$a{$b=\\} -> 𠮷田
            100$6{$a~\\Müller} -> 880-01
            """)
    void refersTo(String spec, String expected) {
        assertThat(values(spec)).containsExactly(expected.split(";"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "->", textBlock = """
            650 -> no such field
            300[3] -> no such occurrence
            001/2 -> past the end
            001^1 -> a control field has no indicators
            001$a -> or subfields
            L.. -> a wildcard does not match the leader
            008/18{LDR/6=\\t} -> another type of record
            LDR{/7=\\s} -> the letter s, not a space
            LDR{/8=\\s} -> not even where there is a space
            020$z{020$a} -> the outer tag means the same field
            7..$a{[1]} -> an index after a subfield counts subfields
            245{$x!=\\a} -> a left side with no data is false
            245{$x!~\\a} -> for every operator
            245{$a=$x} -> nothing equals no data
            245{$a}{$x} -> every condition must hold
            """)
    void refersToNothing(String spec, String why) {
        assertThat(MarcSpec.compile(spec).matches(RECORD)).as(why).isFalse();
        assertThat(MarcSpec.compile(spec).first(RECORD)).as(why).isEmpty();
    }

    @Test
    void anEmptySubfieldExists() {
        assertThat(MarcSpec.compile("500$b").matches(RECORD)).isTrue();
        assertThat(MarcSpec.compile("500$b").first(RECORD)).contains("");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "->", textBlock = """
            24 -> 3 -> a tag of three
            245$A -> 5 -> subfield code
            245$c-a -> 7 -> from 'c' to 'z'
            245[0 -> 6 -> is expected, not the end
            008/10-7 -> 8 -> ends before it starts
            LDR/6=a -> 6 -> stands in braces
            LDR{/6=a} -> 8 -> starts with a backslash
            245{$a=\\a b} -> 10 -> Write \\s
            245{$a -> 7 -> is expected, not the end
            245{} -> 5 -> a path or a text
            .../0-7{^1} -> 9 -> no indicators
            ...^2{/0=\\1} -> 7 -> no character positions
            """)
    void pointsAtTheWrongCharacter(String spec, int character, String reason) {
        assertThatThrownBy(() -> MarcSpec.compile(spec))
                .isInstanceOf(MarcException.class)
                .hasMessageStartingWith("MARCspec, character " + character + ": ")
                .hasMessageContaining(reason)
                .hasMessageEndingWith("\n  " + spec + "\n  " + " ".repeat(character - 1) + "^");
    }
}
