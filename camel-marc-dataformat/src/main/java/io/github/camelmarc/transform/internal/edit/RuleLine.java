package io.github.camelmarc.transform.internal.edit;

import io.github.camelmarc.marcspec.internal.Address;
import io.github.camelmarc.marcspec.internal.Spec;
import io.github.camelmarc.marcspec.internal.SpecException;
import io.github.camelmarc.marcspec.internal.SpecParser;
import io.github.camelmarc.record.internal.Problems;
import org.jspecify.annotations.Nullable;

/** Reads the words of one line. Every method skips the spaces before what it reads. */
final class RuleLine {

    private final String text;
    private int at;

    RuleLine(String text) {
        this.text = text;
    }

    /** Returns the index of the next word. */
    int next() {
        while (at < text.length() && RuleSet.isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** Returns true at the end of the line or at a comment. */
    boolean isFinished() {
        return next() == text.length() || text.charAt(at) == '#';
    }

    boolean startsWith(String prefix) {
        return text.startsWith(prefix, next());
    }

    String peekWord() {
        int end = next();
        while (end < text.length() && !RuleSet.isSpace(text.charAt(end))) {
            end++;
        }
        return text.substring(at, end);
    }

    String word() {
        String word = peekWord();
        at += word.length();
        return word;
    }

    /** Reads a keyword, in any case, if it comes next. */
    boolean take(String keyword) {
        boolean present = peekWord().equalsIgnoreCase(keyword);
        if (present) {
            word();
        }
        return present;
    }

    /** Reads {@code $a}, which a quoted value may follow at once. */
    String code() {
        if (!startsWith("$") || at + 1 == text.length() || RuleSet.isSpace(text.charAt(at + 1))) {
            throw expected("a subfield code such as $a");
        }
        String code = Character.toString(text.codePointAt(at + 1));
        at += 1 + code.length();
        return code;
    }

    Spec spec(@Nullable Address outer) {
        // MARC's documentation writes 9XX, which as a MARCspec is a tag with letters and would match nothing.
        String tag = text.substring(next(), Math.min(text.length(), at + 3));
        if (tag.matches("(?i)\\d(\\dX|X\\d|XX)|X\\d[\\dX]")) {
            throw mistake(at, "a dot stands for any digit. Write " + tag.replaceAll("[Xx]", ".") + " for " + tag + ".");
        }
        SpecParser parser = new SpecParser(text, at);
        Spec spec = parser.spec(outer);
        at = parser.position();
        if (at < text.length() && !RuleSet.isSpace(text.charAt(at))) {
            throw parser.strayCharacter();
        }
        return spec;
    }

    boolean isAtQuote() {
        return startsWith("\"") || startsWith("'");
    }

    /** Reads a quoted text, in which only its own quotation mark is special, and is written twice. */
    Quoted quoted(String what) {
        if (!isAtQuote()) {
            throw expected(what + " in straight quotation marks");
        }
        int start = at;
        char mark = text.charAt(at++);
        StringBuilder content = new StringBuilder();
        while (at < text.length()) {
            char character = text.charAt(at++);
            if (character == mark) {
                if (at == text.length() || text.charAt(at) != mark) {
                    return new Quoted(content.toString(), text, start + 1, mark);
                }
                at++;
            }
            content.append(character);
        }
        throw mistake(start, "this quotation mark is never closed.");
    }

    SpecException expected(String what) {
        String found = peekWord();
        return mistake(at, what + " is expected, not " + (found.isEmpty() ? "the end" : Problems.quote(found)) + ".");
    }

    SpecException mistake(int index, String reason) {
        return new SpecException(text, index, reason);
    }

    /** The content of quotation marks, and where it starts in its line. */
    record Quoted(String content, String line, int start, char mark) {

        SpecException mistake(int index, String reason) {
            int end = Math.max(0, Math.min(index, content.length()));
            long doubled = content.chars().limit(end).filter(c -> c == mark).count();
            return new SpecException(line, start + end + (int) doubled, reason);
        }
    }
}
