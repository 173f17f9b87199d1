package io.github.camelmarc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.format.MarcOption;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {

    private static final String TWO_BOOKS = """
            =LDR  00000nam a2200000   4500
            =001  one
            =245  00$aOdyssey
            =949  \\\\$alocal

            =LDR  00000dam a2200000   4500
            =001  two
            =245  00$aΙλιάς
            """;

    private record Result(int status, String out, String err) {}

    @TempDir
    Path folder;

    private static Result marc(String input, Object... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(
                new ByteArrayInputStream(input.getBytes(UTF_8)), out, new PrintStream(err, true, UTF_8), false);
        int status = Main.run(Stream.of(words).map(String::valueOf).toArray(String[]::new), console);
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    private static String iso2709() {
        return marc(TWO_BOOKS, "convert", "--to", "iso2709").out();
    }

    private Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    private List<String> fileNames() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void worksInAPipeWithOnlyDataOnStandardOutput() {
        Result result = marc(TWO_BOOKS, "convert", "-", "--to", "jsonl");
        assertThat(result.out().lines()).hasSize(2).allMatch(line -> line.startsWith("{"));
        assertThat(result.err()).isEqualTo("read 2, delivered 2, filtered 0, rejected 0, repaired 0\n");
        assertThat(result.status()).isZero();
    }

    @Test
    void joinsSeveralFilesIntoOneCollection() throws IOException {
        Result result = marc("", "convert", file("a.mrk", TWO_BOOKS), file("b.mrc", iso2709()), "--to", "marcxml");
        assertThat(result.out()).containsOnlyOnce("<collection");
        assertThat(marc(result.out(), "convert", "--to", "iso2709").out())
                .isEqualTo(iso2709().repeat(2));
    }

    @Test
    void exitsWithZeroAfterARepairAndWithOneWhenStrict() {
        Result lenient = marc(iso2709() + "\n", "convert", "--to", "mrk");
        assertThat(lenient.err()).contains("record 2 (001 two)", "padding-skipped", "repaired 1");
        assertThat(lenient.status()).isZero();
        assertThat(marc(iso2709() + "\n", "convert", "--to", "mrk", "--strict").status())
                .isEqualTo(1);
    }

    @Test
    void keepsTheBytesOfRejectedRecords() throws IOException {
        String cut = iso2709().substring(0, 70);
        Result result = marc(cut + iso2709(), "convert", "--to", "json", "--rejects", folder.resolve("bad.mrc"));
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("record 1", "cut short", "read 3, delivered 2, filtered 0, rejected 1");
        assertThat(folder.resolve("bad.mrc")).hasContent(cut);
    }

    @Test
    void writesAWholeCollectionWhenARecordInItsMidstCannotBeWritten() {
        String odd = "<record xmlns='info:lc/xmlns/marcxchange-v1'><datafield tag='245' ind1='0' ind2='0' ind3='0'>"
                + "<subfield code='a'>x</subfield></datafield></record>";
        String books = marc(TWO_BOOKS, "convert", "--to", "marcxchange").out();
        Result result = marc(books + odd + books, "convert", "--to", "marcxml");
        assertThat(result.status()).isEqualTo(1);
        assertThat(marc(result.out(), "convert", "--to", "iso2709", "--strict").out())
                .isEqualTo(iso2709().repeat(2));
    }

    @Test
    void countsFilteredRecordsAndWritesAnEmptyCollection() {
        assertThat(marc(TWO_BOOKS, "convert", "--to", "json", "--where", "949").err())
                .contains("delivered 1, filtered 1");
        assertThat(marc(TWO_BOOKS, "convert", "--to", "json", "--where", "999").out())
                .isEqualToIgnoringWhitespace("[]");
    }

    @Test
    void startsANewFileEverySoManyRecords() throws IOException {
        marc(
                iso2709().repeat(1000),
                "convert",
                "--to",
                "json",
                "--records-per-file",
                999,
                "-o",
                folder.resolve("part.json"));
        assertThat(fileNames()).containsExactly("part-00001.json", "part-00002.json", "part-00003.json");
        assertThat(marc("", "inspect", folder.resolve("part-00002.json")).out()).contains("999 readable (0 repaired)");
        assertThat(marc("", "convert", folder.resolve("part-00003.json"), "--to", "iso2709")
                        .out())
                .isEqualTo(iso2709());
    }

    @Test
    void leavesAnEarlierOutputAloneWhenTheInputIsNotMarc() throws IOException {
        Path output = file("out.xml", "earlier");
        Result result = marc("Dear library,", "convert", "--to", "marcxml", "-o", output);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("not MARC");
        assertThat(output).hasContent("earlier");
        assertThat(fileNames()).containsExactly("out.xml");
    }

    @Test
    void convertsTheOtherFilesWhenOneIsNotMarc() throws IOException {
        Result result = marc("", "convert", file("empty", ""), file("a.mrk", TWO_BOOKS), "--to", "iso2709");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEqualTo(iso2709());
    }

    @Test
    void refusesToOverwriteItsInput() throws IOException {
        Path input = file("a.mrk", TWO_BOOKS);
        assertThat(marc("", "convert", input, "--to", "marcxml", "-o", input).status())
                .isEqualTo(2);
        assertThat(input).hasContent(TWO_BOOKS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            convrt                                   | Did you mean 'convert'
            convert                                  | needs --to
            convert --to                             | needs a value
            convert --to xml                         | marcxml
            convert --to mrk --stict                 | Did you mean --strict
            convert --to mrk --to json               | given 2 times
            convert --to mrk --charset klingon       | klingon
            convert --to mrk absent.mrc              | no such file
            convert --to mrk --records-per-file 5    | needs -o
            convert --to mrk --where 24              | MARCspec
            convert --diff                           | needs --edit
            """)
    void explainsWrongUsage(String line, String explanation) {
        Result result = marc(TWO_BOOKS, (Object[]) line.split(" "));
        assertThat(result.err()).contains(explanation);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
    }

    @Test
    void showsWhatRulesWouldChangeAndWritesNothing() throws IOException {
        Result result = marc(
                TWO_BOOKS, "convert", "--edit", file("rules", "delete 9..\n"), "--diff", "-o", folder.resolve("out"));
        assertThat(result.out()).contains("001 one", "949").doesNotContain("001 two");
        assertThat(fileNames()).containsExactly("rules");
    }

    @Test
    void tellsWhatAFileIs() {
        assertThat(marc(iso2709() + "\n", "inspect").out())
                .contains("iso2709: 2", "MARC 21: 2", "book (am): 2", "deleted (d): 1", "padding-skipped")
                .containsPattern("949 +1 +50.0% +1");
    }

    @Test
    void keepsControlCharactersOfARecordOffTheTerminal() {
        String json = "{\"leader\":\"short\",\"fields\":[{\"001\":\"a\\u001b[2Jb\"}]}";
        assertThat(marc(json, "convert", "--to", "json").err()).contains("[2Jb").doesNotContain("\u001b");
    }

    @Test
    void offersEveryOptionOfTheLibraryAsAFlagWithHelp() {
        List<MarcOption> offered = new ArrayList<>();
        for (Commands.Entry entry : Commands.ALL) {
            String help = marc("", entry.name(), "--help").out();
            for (Flag flag : Commands.named(entry.name()).flags()) {
                assertThat(help).contains("--" + flag.name());
                offered.add(flag.option());
            }
        }
        assertThat(offered).contains(MarcOption.values());
    }

    @Test
    void drawsProgressWithOrWithoutATotal() {
        assertThat(ProgressBar.render(25_000_000, 100_000_000, 1))
                .isEqualTo("[#######-----------------------] 25%  25 MB, 25 MB/s, 3 s left");
        assertThat(ProgressBar.render(25_000_000, 0, 5)).isEqualTo("25 MB, 5 MB/s");
    }
}
