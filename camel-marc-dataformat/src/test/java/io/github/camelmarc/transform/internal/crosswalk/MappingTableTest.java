package io.github.camelmarc.transform.internal.crosswalk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.RecordOutput;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.internal.Schemas;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MappingTableTest {

    private static final String MARK = "camel-marc crosswalk 1\n";

    @TempDir
    Path folder;

    private Written dc(String... lines) {
        return Written.of(Written.to("dc").with(MarcOption.MAPPINGS, folder.toString()), Written.record(lines));
    }

    private void table(String text) throws IOException {
        Files.writeString(folder.resolve("marc21-to-dc.map"), text);
    }

    @Test
    void aFileOfTheSameNameTakesTheBuiltInTablesPlace() throws IOException {
        table("\uFEFF" + (MARK + "for 9..: dc:subject = \"local: \" $a | lower  # ours\n").replace("\n", "\r\n"));
        assertThat(dc("245 00$aTides", "990   $aGIFT", "991   $bno a").at("/dc/*"))
                .containsExactly("local: gift");
    }

    @Test
    void readsUtf16AndRefusesACodePage() throws IOException {
        String text = MARK + "dc:title = \"Île\"";
        Files.writeString(folder.resolve("marc21-to-dc.map"), "\uFEFF" + text, StandardCharsets.UTF_16LE);
        assertThat(dc().at("/dc/*")).containsExactly("Île");
        Files.writeString(folder.resolve("marc21-to-dc.map"), text, StandardCharsets.ISO_8859_1);
        assertThatThrownBy(this::dc).isInstanceOf(MarcException.class).hasMessageContaining("Save it as UTF-8");
    }

    @Test
    void anIncludedTableCanBeReplacedAlone() throws IOException {
        Files.writeString(
                folder.resolve("marc21-common.map"),
                Schemas.text("mappings/marc21-common.map").replace("\"--\"", "\" / \""));
        assertThat(dc("650  0$aTides$zWales$vMaps.").at("/dc/*[name()='dc:subject']"))
                .containsExactly("Tides", "Tides / Wales / Maps");
    }

    @Test
    void elseRunsWhenTheLinesBeforeItWroteNothing() throws IOException {
        table(MARK + """
                for 245: dc:title = $b
                else: for 246: dc:title = $a
                else: dc:title = "say ""none"" here"
                """);
        assertThat(dc("245 00$aA", "246 3 $aB").at("/dc/*")).containsExactly("B");
        assertThat(dc("245 00$aA").at("/dc/*")).containsExactly("say \"none\" here");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "for 24: dc:title = $a;2;'24' cannot be a field",
                "for 245: dc:title = $a | chomp;2;there is no filter 'chomp'",
                "for 245: dc:title = Tides;2;'Tides' is not a value",
                "for 245: dc:title = $A;2;not a list of subfields",
                "dc:title = \"open;2;not closed",
                "dc:title = ($a;2;expected ')', but the line ends",
                "dc:title = $a | match \"(\";2;the regular expression is wrong",
                "dc:title = $a | lookup none;2;there is no table 'none'",
                "dc:title = 008/9-7;2;runs backwards",
                "x:title = $a;2;'x:title' cannot be an element",
                "a<b = $a;2;cannot be an element",
                "for 245;2;nothing follows",
                "else: dc:title = $a;2;'else' has no line before it",
                "define loop~  use loop;3;there is no block 'loop'",
                "let a = $a~let a = $b;3;defined already",
                "include ../other.map;2;not a plain file name",
                "include absent.map;2;there is no table absent.map",
                "table t: a b~  one;3;a value for the column b",
                "dc:title = $a~  dc:date = $b;2;can only set attributes",
                "for 245~    dc:title = $a~  dc:date = $b;4;the indentation matches no line above",
                "for 245~\tdc:title = $a;3;indented with a tab"
            })
    void aWrongTableFailsAtTheStartWithItsFileAndLine(String text, int line, String reason) throws IOException {
        table(MARK + text.replace('~', '\n'));
        assertThatThrownBy(() -> RecordOutput.of(Written.to("dc").with(MarcOption.MAPPINGS, folder.toString())))
                .isInstanceOf(MarcException.class)
                .hasMessageStartingWith(folder.resolve("marc21-to-dc.map") + ", line " + line + ": ")
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "'',the version mark is missing",
        "dc:title = $a,the version mark is missing",
        "camel-marc crosswalk 2,Upgrade"
    })
    void aTableNeedsAVersionThatThisReleaseReads(String text, String reason) throws IOException {
        table(text);
        assertThatThrownBy(this::dc).isInstanceOf(MarcException.class).hasMessageContaining(reason);
    }

    @Test
    void aMissingFolderIsAnError() {
        MarcOptions options = Written.to("mods")
                .with(MarcOption.MAPPINGS, folder.resolve("absent").toString());
        assertThatThrownBy(() -> RecordOutput.of(options))
                .isInstanceOf(MarcException.class)
                .hasMessageContaining("does not exist");
    }

    @Test
    void theExampleInTheManualWorks() throws IOException {
        String manual = Schemas.text("mappings/CROSSWALKS.md");
        int start = manual.indexOf(MARK);
        table(manual.substring(start, manual.indexOf("```", start)));
        assertThat(dc("245 00$aTides /$cAda Marsh.", "690   $aHarbours$zHull.").at("/dc/*"))
                .containsExactly("Tides", "Harbours--Hull");
    }
}
