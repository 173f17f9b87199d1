package io.github.camelmarc.transform.internal.flavour;

import io.github.camelmarc.record.MarcException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One line of a table, read word by word, with the indented lines under it. */
final class Words {

    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");

    final List<Words> body = new ArrayList<>();

    private final String place;
    private final List<String> words = new ArrayList<>();
    private int at;

    Words(String file, int number, String text) {
        place = file + ", line " + number;
        Matcher matcher = WORD.matcher(text);
        while (matcher.find()) {
            words.add(matcher.group());
        }
    }

    /** Goes back to the first word, for lines that several rules share. */
    Words rewind() {
        at = 0;
        return this;
    }

    boolean atEnd() {
        return at == words.size();
    }

    String peek() {
        return atEnd() ? "" : words.get(at);
    }

    boolean accept(String word) {
        boolean found = peek().equals(word);
        at += found ? 1 : 0;
        return found;
    }

    void expect(String word) {
        if (!accept(word)) {
            throw expected("'" + word + "'");
        }
    }

    String take(String what) {
        if (atEnd()) {
            throw expected(what);
        }
        return words.get(at++);
    }

    String take(String what, String pattern) {
        if (!peek().matches(pattern)) {
            throw expected(what);
        }
        return take(what);
    }

    String quoted(String what) {
        String word = take(what + " in double quotes", "\".*\"");
        return word.substring(1, word.length() - 1);
    }

    /** Takes {@code $a}, and returns the code. */
    String code() {
        return take("a subfield, such as $a", "\\$[!-~]").substring(1);
    }

    void expectEnd() {
        if (!atEnd()) {
            throw expected("the end of the line");
        }
    }

    MarcException expected(String what) {
        return error("expected " + what + ", but found " + (atEnd() ? "nothing" : "'" + peek() + "'") + ".");
    }

    MarcException error(String message) {
        return new MarcException(place + ": " + message + " schemas/mappings/FLAVOURS.md describes the tables.");
    }
}
