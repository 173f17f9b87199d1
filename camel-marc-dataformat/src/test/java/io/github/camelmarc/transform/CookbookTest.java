package io.github.camelmarc.transform;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.record.MarcRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs every recipe of docs/cookbook.md on the record that the page shows. */
class CookbookTest {

    private static final Pattern RECIPE = Pattern.compile("(?s)(.*?)\n.*?```rules\n(.*?)```.*?```diff\n(.*?)```.*");

    @TestFactory
    Stream<DynamicTest> eachRecipeDoesWhatThePageShows() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("marc.root", ".."), "docs", "cookbook.md"));
        String[] sections = page.replace("\r\n", "\n").split("\n## ");
        assertThat(sections).hasSizeGreaterThan(5);
        return Arrays.stream(sections)
                .skip(1)
                .map(section ->
                        DynamicTest.dynamicTest(section.lines().findFirst().orElseThrow(), () -> run(section)));
    }

    private static void run(String section) {
        Matcher recipe = RECIPE.matcher(section);
        assertThat(recipe.matches()).as("has rules and a diff").isTrue();
        String[] after = side(recipe.group(3), "-");

        Optional<MarcRecord> edited = EditRules.parse(recipe.group(2))
                .apply(Lines.record(side(recipe.group(3), "+")), Map.of("MarcSource", "vendor.mrc")::get);

        assertThat(edited).isEqualTo(after.length == 0 ? Optional.empty() : Optional.of(Lines.record(after)));
    }

    private static String[] side(String diff, String without) {
        return diff.lines()
                .filter(line -> !line.startsWith(without))
                .map(line -> line.substring(2))
                .toArray(String[]::new);
    }
}
