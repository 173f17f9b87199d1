package io.github.camelmarc.validate.internal;

import io.github.camelmarc.record.internal.Schemas;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks an indicator that says how many characters of a title are skipped in filing. */
final class Nonfiling {

    private static final int LANGUAGE_IN_008 = 35;
    /** Nothing past this many characters bears on a count of at most nine. */
    private static final int TITLE_START = 40;

    private static final Pattern FIRST_WORD = Pattern.compile("[\"'\\[(]*(\\p{L}+)([ '\\u2019])[ \"'\\[(.]*(\\p{L}*)");
    private static final Map<String, List<String>> ARTICLES = readArticles();

    private Nonfiling() {}

    static void check(RecordView record, Spot spot, int count, Violations found) {
        int subfield = record.find(spot.field(), "a");
        if (subfield < 0 || record.isEmpty(subfield)) {
            return;
        }
        String title = Wording.shorten(record.subfieldValue(subfield), TITLE_START);
        // MARC 21 counts a diacritic as a character; systems that compose their text count what they hold.
        if (count > 0
                && (startsWord(title, count) || startsWord(Normalizer.normalize(title, Normalizer.Form.NFD), count))) {
            return;
        }
        int article = articleLength(title, language(record));
        String allowed =
                article > 0 ? String.valueOf(article) : "0, or the length of an initial article with its space";
        if (count > 0) {
            String rest = title.substring(Math.min(count, title.length()));
            String complaint = "'" + count + "' files " + Wording.quote(title) + " under " + Wording.quote(rest) + ".";
            found.add(Rule.INVALID_NONFILING, spot, String.valueOf(count), allowed, complaint);
        } else if (article > 0) {
            found.add(
                    Rule.INVALID_NONFILING,
                    spot,
                    "0",
                    allowed,
                    "'0' files " + Wording.quote(title) + " under its article.");
        }
    }

    private static boolean startsWord(String title, int count) {
        if (count >= title.length()) {
            return false;
        }
        char skipped = title.charAt(count - 1);
        char filed = title.charAt(count);
        if (Character.isLetterOrDigit(skipped) && Character.getType(skipped) != Character.MODIFIER_LETTER) {
            // Arabic and Hebrew join the article to its word.
            return Character.getDirectionality(skipped) != Character.DIRECTIONALITY_LEFT_TO_RIGHT
                    && !Character.isDigit(skipped);
        }
        return filed != ' ' && Character.getType(skipped) != Character.NON_SPACING_MARK;
    }

    /** Returns 0 unless the title surely starts with an article of the record's language. */
    private static int articleLength(String title, String language) {
        List<String> articles = ARTICLES.get(language);
        Matcher start = FIRST_WORD.matcher(title);
        if (articles == null || !start.lookingAt()) {
            return 0;
        }
        String word = start.group(1).toLowerCase(Locale.ROOT) + (start.group(2).equals(" ") ? "" : "'");
        String next = start.group(3);
        boolean doubtful = next.length() < 2 || articles.contains("-" + word + "-" + next.toLowerCase(Locale.ROOT));
        return articles.contains(word) && !doubtful && start.start(3) <= 9 ? start.start(3) : 0;
    }

    private static String language(RecordView record) {
        int field = record.find("008");
        String value = field < 0 ? null : record.value(field);
        int end = LANGUAGE_IN_008 + 3;
        return value == null || value.length() < end ? "" : value.substring(LANGUAGE_IN_008, end);
    }

    private static Map<String, List<String>> readArticles() {
        Map<String, List<String>> articles = new HashMap<>();
        for (String line : Schemas.text("codes/initial-articles.txt").split("\n", -1)) {
            if (!line.isEmpty() && line.charAt(0) != '#') {
                List<String> words = List.of(line.split(" ", -1));
                articles.put(words.get(0), words.subList(1, words.size()));
            }
        }
        return articles;
    }
}
