package io.github.camelmarc.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.transform.internal.edit.RecordDiff;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EditRulesTest {

    private static final MarcRecord BOOK = Lines.record(
            "001 b1", "008 240131s2023", "245 10$aTides /$cAda", "650 _0$aSea$xMaps$xHistory", "650 _7$aMoon$2fast");

    @ParameterizedTest
    @CsvSource(delimiterString = "->", quoteCharacter = '`', textBlock = """
            001 a;245 10$aT -> add 003 "X" -> 001 a;003 X;245 10$aT
            245 10$aT -> ADD 590 ## $a"x" $5 'it''s "y"' # why -> 245 10$aT;590 __$ax$5it's "y"
            906 __$aL;245 10$aT;650 _0$aS;049 __$aL -> add 500 __ $a "n" -> 906 __$aL;245 10$aT;500 __$an;650 _0$aS;049 __$aL
            001 a -> add 035 __ $a "({003|X}){001}" $b "{005|}" -> 001 a;035 __$a(X)a
            245 10$aT$cC -> add 245$h "h" after $a -> 245 10$aT$hh$cC
            245 10$aT$cC -> add 245$6 "l" before $a -> 245 10$6l$aT$cC
            856 40$uA;856 42$uB -> add 856$z{^2=\\0} "see {$u}" -> 856 40$uA$zsee A;856 42$uB
            856 40$uA$zZ;856 40$uB -> add 856$z{!$z} "n" -> 856 40$uA$zZ;856 40$uB$zn
            040 __$aA$bfre;040 __$aB -> set 040$b "eng" -> 040 __$aA$beng;040 __$aB$beng
            245 10$aT -> set 040$b "eng" -> 040 __$beng;245 10$aT
            245 10$aT -> set 003 "{{x}}" -> 003 {x};245 10$aT
            650 _0$xA$xB -> set 650$x "{.}{$x/0}" -> 650 _0$xAA$xBB
            245 10$aT -> set 245^2 "#" -> 245 1_$aT
            008 abc -> set 008/5-6 "xy" -> 008 abc  xy
            100 __$a𠮷bcd -> set 100$a/1-2 "xy" -> 100 __$a𠮷xyd
            245 10$aT. -> set 245$a/#{=\\.} " /" -> 245 10$aT /
            650 _0$aS$xA$xB -> delete 650$x{=\\A} -> 650 _0$aS$xB
            650 _0$aS;650 _0$9L -> delete ...$9 -> 650 _0$aS
            500 __$aA;500 __$aB;500 __$aC -> delete 500[1-#] -> 500 __$aA
            245 10$aT / -> delete 245$a/#-1 -> 245 10$aT
            440 _4$aS;650 _0$aT -> copy 440 to 830 -> 440 _4$aS;650 _0$aT;830 _4$aS
            440 _4$aS;440 _0$aR -> move 440 to 490 indicators 0. -> 490 04$aS;490 00$aR
            001 a;245 10$aT -> move 001 to 035$a -> 035 __$aa;245 10$aT
            020 __$aA$zB$qQ;020 __$aC -> move 020$a$z to 024$a indicators 3_ -> 020 __$qQ;024 3_$aA$aB;024 3_$aC
            020 __$aA$qQ;020 __$aB -> move 020$a{$q} to $z -> 020 __$zA$qQ;020 __$aB
            020 __$aA$qQ -> move 020$a to 020$z -> 020 __$zA$qQ
            090 __$aQ1;852 __$bM;852 __$bN -> move 090$a to 852[0]$h -> 852 __$bM$hQ1;852 __$bN
            001 a;035 __$aB;035 __$aC -> move 035$a to 001 -> 001 B;035 __$aC
            008 abcd;041 __$aeng -> copy 041$a to 008/1-3 -> 008 aeng;041 __$aeng
            100 1_$aBerg, Ada -> replace 100$a "(\\w+), (\\w+)" "$2 $1" -> 100 1_$aAda Berg
            245 10$aa-b$bc-d -> replace 245 "-" "{^1}\\" -> 245 10$aa1\\b$bc1\\d
            245 10$aT -> replace 245$a "(.*)" "[$1]" -> 245 10$a[T]
            245 10$aT -> replace 245$a "$" "." -> 245 10$aT.
            100 1_$aMu\u0308ller Müller -> replace 100$a "Müller" "M" -> 100 1_$aM M
            650 _0$aB;245 10$aT;650 _0$aA;001 a -> sort -> 001 a;245 10$aT;650 _0$aB;650 _0$aA
            651 _0$aB;500 __$aN;650 _0$aA -> sort 6.. -> 650 _0$aA;500 __$aN;651 _0$aB
            650 _0$xX;650 _0$aB;650 _0$aa -> sort 650 by $a -> 650 _0$aa;650 _0$aB;650 _0$xX
            001 a;245 10$aT -> delete 245 if 001 unless 003 -> 001 a
            """)
    void edits(String before, String rule, String after) {
        assertThat(EditRules.parse(rule).apply(Lines.record(before.split(";"))))
                .contains(Lines.record(after.split(";")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "delete 9..",
                "delete 245 if 003",
                "delete 245 unless 001",
                "add 035 __ $a '({003}){001}' $9 'x'",
                "add 650 _7 $a 'Moon' $2 'fast'",
                "add 245$c 'Ada'",
                "set 245$a '{.}'",
                "set 500$a{^1=\\1} 'x'",
                "set 007/0 'x'",
                "move 245$c to 852[0]$h",
                "replace 245 'x' 'y'",
                "sort",
                "drop if 003"
            })
    void handsBackTheSameRecordWhenNothingChanges(String rule) {
        assertThat(EditRules.parse(rule).apply(BOOK)).containsSame(BOOK);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "->", quoteCharacter = '`', textBlock = """
            delte 9.. -> 1 -> Did you mean 'delete'?
            delete 999$A -> 12 -> subfield code
            delete 9XX -> 8 -> 9..
            delete 900 901 -> 12 -> 'if', 'unless' or the end
            delete 008/3 -> 8 -> Set them to blanks
            drop 9.. -> 6 -> write 'delete'
            add 590 "x" -> 9 -> needs indicators and subfields
            add 590 $a "x" -> 9 -> pair of indicators
            add 590 __ $a x -> 15 -> quotation marks
            add 590 __ $a “x” -> 15 -> straight quotation marks
            add 590 __ $a "x -> 15 -> never closed
            add 59. __ $a "x" -> 5 -> plain tag
            add 590 __ $a "a""b {24}" -> 24 -> a tag of three
            add 590 __ $a "{245" -> 20 -> to close the reference
            add 590 __ $a "{.}" -> 16 -> no present value
            add 245$a-c "x" -> 5 -> one plain code
            set 245 "x" -> 5 -> Name one
            set 008/35-37 "en" -> 15 -> must have 3 characters
            set LDR/24 "x" -> 5 -> last position is 23
            set LDR/5 "é" -> 11 -> ASCII
            set 245^1 "10" -> 11 -> must have 1 character
            copy 440 490 -> 10 -> 'to'
            copy 001 to 035 -> 13 -> 035$a
            move LDR/5 to 900$a -> 6 -> cannot be taken away
            copy 020$a to $z indicators 1_ -> 18 -> makes no new field
            replace 245$a "a(b" "" -> 19 -> Unclosed group
            replace 245$a "a" "$1" -> 20 -> no group 1
            sort 650$a -> 6 -> sort takes fields
            version 1 -> 1 -> before the first rule
            """)
    void namesTheLineAndColumnOfAWrongRule(String rule, int column, String reason) {
        assertThatThrownBy(() -> EditRules.parse("# local\r\n\r\nsort\r\n" + rule))
                .isInstanceOf(MarcException.class)
                .hasMessageStartingWith("Edit rules, line 4, column " + column + ": ")
                .hasMessageContaining(reason);
    }

    @Test
    void readsItsOwnVersionAndRefusesALaterOne() {
        assertThat(EditRules.parse("# head\nversion 1\ndrop if 001").apply(BOOK))
                .isEmpty();
        assertThatThrownBy(() -> EditRules.parse("version 2")).hasMessageContaining("need a later release");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void loadsAFileWithAByteOrderMark(String charset, @TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.rules"), "\uFEFFset 001 \"é\"\r\n".getBytes(charset));
        assertThat(EditRules.load(file).apply(BOOK).orElseThrow().controlNumber())
                .contains("é");
    }

    @Test
    void refusesAFileInALegacyCharset(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.rules"), "sort\nset 001 \"é\"".getBytes(StandardCharsets.ISO_8859_1));
        assertThatThrownBy(() -> EditRules.load(file))
                .hasMessageContaining("a.rules, line 2, column 10: the text is not UTF-8");
    }

    @Test
    void keepsWhatAHeaderBringsAsText() {
        MarcRecord edited = EditRules.parse("replace 245$c '(A)da' '$$$1{header.X}'")
                .apply(BOOK, name -> "$1\\{001}\"")
                .orElseThrow();
        assertThat(edited.value("245", "c")).contains("$A$1\\{001}\"");
    }

    @Test
    void warnsOfAMissingHeader() {
        MarcRecord edited =
                EditRules.parse("set 003 '{header.Library}'").apply(BOOK).orElseThrow();
        assertThat(edited).isEqualTo(BOOK);
        assertThat(edited.problems()).extracting(Problem::code).containsExactly("edit-header-missing");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "set 008/0-2 '{001}'",
                "copy 245$a to 245^1",
                "replace LDR 'nam' ''",
                "replace 008/0-5 '24' '2024'",
                "replace 245^1 '1' ''",
                "move ... to 500"
            })
    void rejectsARecordThatARuleCannotEdit(String rule) {
        assertThatThrownBy(() -> EditRules.parse("\n" + rule).apply(BOOK))
                .isInstanceOfSatisfying(RejectedRecordException.class, e -> {
                    assertThat(e.rejection().code()).isEqualTo("edit-failed");
                    assertThat(e.rejection().reason()).startsWith("Edit rules, line 2: ");
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"(a|b)*c", "a*a*a*a*c"})
    void givesUpOnARunawayRegularExpression(String regex) {
        MarcRecord record = Lines.record("500 __$a" + "a".repeat(200_000));
        EditRules rules = EditRules.builder().replace("500$a", regex, "").build();
        assertThatThrownBy(() -> rules.apply(record))
                .isInstanceOf(RejectedRecordException.class)
                .hasMessageContaining("too many steps");
    }

    @Test
    void leavesUnusualFieldsAndAttributesAlone() {
        MarcRecord unusual = MarcRecord.builder()
                .format("UNIMARC")
                .id("r")
                .problem(Problem.warning("earlier", "noted before."))
                .add(Field.data("001", "00", "a", " 1 "))
                .add(Field.data("200", "123", "ab", "e\u0301\t", "", "").withId("f"))
                .add(Field.data("300", "  "))
                .add(Field.embedding("461", " 1", List.of(BOOK)))
                .build();

        MarcRecord edited = EditRules.parse("delete 9..\ndelete ...$9")
                .apply(unusual.toBuilder().data("999", "  ", "a", "x").build())
                .orElseThrow();

        assertThat(edited).isEqualTo(unusual);
        assertThat(edited.problems()).isEqualTo(unusual.problems());
    }

    @Test
    void theBuilderHasEveryOperation() {
        EditRules rules = EditRules.builder()
                .dropIf("LDR{/5=\\d}")
                .dropUnless("245")
                .addField("500", "  ", "a", "say \"{001}\"\nagain")
                .add("245$h", "h")
                .after("a")
                .add("245$6", "l")
                .before("a")
                .set("245^1", "0")
                .onlyIf("001")
                .unless("100")
                .delete("008")
                .copy("001", "035$a")
                .withIndicators("9 ")
                .move("650{$2}", "690")
                .replace("245$a", " /$", "")
                .copy("650$x[0]", "650[0]$v")
                .sort("6..", "$a")
                .sort("0..")
                .build();

        assertThat(rules.apply(BOOK))
                .contains(Lines.record(
                        "001 b1",
                        "035 9_$ab1",
                        "245 00$6l$aTides$hh$cAda",
                        "500 __$asay \"b1\"\nagain",
                        "690 _7$aMoon$2fast",
                        "650 _0$aSea$xMaps$xHistory$vMaps"));
    }

    @Test
    void theBuilderRefusesAWrongRuleAtOnce() {
        assertThatThrownBy(() -> EditRules.builder().sort().delete("24")).hasMessageContaining("line 2, column 10");
        assertThatThrownBy(() -> EditRules.builder().delete("245 if 001")).hasMessageContaining("not a MARCspec");
        assertThatThrownBy(() -> EditRules.builder().unless("001")).hasMessageContaining("Add the rule first");
    }

    @Test
    void theDiffShowsOnlyTheChangedLines() {
        MarcRecord edited =
                EditRules.parse("set 001 'b\t2'\ndelete 650[1]").apply(BOOK).orElseThrow();

        assertThat(RecordDiff.render(BOOK, edited).lines())
                .satisfies(lines -> assertThat(lines.get(0)).startsWith("@@ ").contains("b1"))
                .endsWith("- 001 b1", "+ 001 b<09>2", "- 650 _7$aMoon$2fast")
                .hasSize(4);
        assertThat(RecordDiff.render(BOOK, BOOK)).isEmpty();
        assertThat(RecordDiff.render(BOOK, null)).contains("left out");
    }
}
