package io.github.camelmarc.transform.internal.crosswalk.engine;

import io.github.camelmarc.record.MarcException;
import java.util.ArrayList;
import java.util.List;

/** A line of a table, cut into tokens, with the lines that are indented below it. */
final class Line {

    private static final String SIGNS = "()|=";
    private static final int MOST_TOKENS = 200;

    private enum Kind {
        WORD,
        QUOTED,
        SIGN,
        /** A name with an equals sign right after it. */
        ATTRIBUTE
    }

    private record Token(Kind kind, String text) {}

    final int indent;
    final List<Line> children = new ArrayList<>();
    private final String file;
    private final int number;
    private final List<Token> tokens = new ArrayList<>();
    private int position;

    Line(String file, int number, String text) {
        this.file = file;
        this.number = number;
        indent = text.length() - text.stripLeading().length();
        if (text.lastIndexOf('\t', indent) >= 0) {
            throw error("the line is indented with a tab. Use spaces.");
        }
        int at = indent;
        while (at < text.length() && text.charAt(at) != '#') {
            at = Character.isWhitespace(text.charAt(at)) ? at + 1 : readToken(text, at);
            if (tokens.size() > MOST_TOKENS) {
                throw error("the line has more than " + MOST_TOKENS + " words and signs. Name parts of it with let.");
            }
        }
    }

    private int readToken(String text, int start) {
        if (text.charAt(start) == '"') {
            return readQuoted(text, start + 1);
        }
        if (isSign(text, start)) {
            tokens.add(new Token(Kind.SIGN, text.substring(start, start + 1)));
            return start + 1;
        }
        int end = start;
        while (end < text.length()
                && !Character.isWhitespace(text.charAt(end))
                && text.charAt(end) != '"'
                && !isSign(text, end)) {
            end++;
        }
        boolean attribute = text.startsWith("=", end) && text.charAt(start) != '@';
        tokens.add(new Token(attribute ? Kind.ATTRIBUTE : Kind.WORD, text.substring(start, end)));
        return attribute ? end + 1 : end;
    }

    /** A colon inside a word belongs to it, as in {@code dc:title}. */
    private static boolean isSign(String text, int at) {
        char character = text.charAt(at);
        return SIGNS.indexOf(character) >= 0
                || (character == ':' && (at + 1 == text.length() || Character.isWhitespace(text.charAt(at + 1))));
    }

    /** Two quotation marks stand for one, so that a backslash means in a regular expression what it always means. */
    private int readQuoted(String text, int start) {
        int end = text.indexOf('"', start);
        while (end >= 0 && text.startsWith("\"", end + 1)) {
            end = text.indexOf('"', end + 2);
        }
        if (end < 0) {
            throw error("a quotation is not closed. Add the closing \".");
        }
        tokens.add(new Token(Kind.QUOTED, text.substring(start, end).replace("\"\"", "\"")));
        return end + 1;
    }

    boolean atEnd() {
        return position == tokens.size();
    }

    boolean atWord() {
        return at(Kind.WORD);
    }

    boolean atQuoted() {
        return at(Kind.QUOTED);
    }

    boolean atAttribute() {
        return at(Kind.ATTRIBUTE);
    }

    private boolean at(Kind kind) {
        return !atEnd() && tokens.get(position).kind() == kind;
    }

    /** Returns whether the next token is this keyword or sign. */
    boolean at(String text) {
        return (atWord() || at(Kind.SIGN)) && peek().equals(text);
    }

    /** Returns whether the token after the next is this keyword. */
    boolean hasSecond(String keyword) {
        return position + 1 < tokens.size() && tokens.get(position + 1).equals(new Token(Kind.WORD, keyword));
    }

    String peek() {
        return atEnd() ? "" : tokens.get(position).text();
    }

    String take() {
        return tokens.get(position++).text();
    }

    boolean accept(String text) {
        boolean found = at(text);
        position += found ? 1 : 0;
        return found;
    }

    void expect(String text) {
        if (!accept(text)) {
            throw expected("'" + text + "'");
        }
    }

    String word(String what) {
        if (!atWord()) {
            throw expected(what);
        }
        return take();
    }

    String quoted(String what) {
        if (!atQuoted()) {
            throw expected(what + " in quotation marks");
        }
        return take();
    }

    String wordOrQuoted(String what) {
        return atQuoted() ? take() : word(what);
    }

    void expectEnd() {
        if (!atEnd()) {
            throw expected("the end of the line");
        }
    }

    /** Ends a line that can have no lines below it. */
    void expectNothingMore() {
        expectEnd();
        if (!children.isEmpty()) {
            throw children.get(0).error("the line above takes no lines below it. Indent this line less.");
        }
    }

    MarcException expected(String what) {
        return error("expected " + what + ", but " + (atEnd() ? "the line ends." : "found '" + peek() + "'."));
    }

    MarcException error(String reason) {
        return new MarcException(file + ", line " + number + ": " + reason);
    }
}
