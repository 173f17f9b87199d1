package io.github.camelmarc.marcspec.internal;

import io.github.camelmarc.marcspec.internal.Address.Codes;
import io.github.camelmarc.marcspec.internal.Address.Scope;
import io.github.camelmarc.marcspec.internal.Comparison.Operator;
import io.github.camelmarc.record.internal.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the grammar of MARCspec 0.16, section 8. It can stop in the middle of a text, for languages that embed it. */
public final class SpecParser {

    private static final char END = '\uFFFF';
    private static final String RESERVED = "${}!=~?|";
    private static final int GREATEST_POSITION = 99_999_999;

    private final String text;
    private int at;

    public SpecParser(String text, int start) {
        this.text = text;
        this.at = start;
    }

    /** Parses a text that is one MARCspec and nothing else. */
    public static Spec parse(String text) {
        SpecParser parser = new SpecParser(text, 0);
        Spec spec = parser.spec(null);
        if (parser.at < text.length()) {
            throw parser.strayCharacter();
        }
        return spec;
    }

    /** Returns the index after what has been read. */
    public int position() {
        return at;
    }

    /** Reads as far as a spec goes. With an {@code outer} path it may be abbreviated, as a term of a condition may. */
    public Spec spec(@Nullable Address outer) {
        Address first = outer == null ? fullAddress() : relativeAddress(outer);
        List<Selector> selectors = new ArrayList<>();
        selectors.add(selector(first));
        while (first.codes() != null && peek() == '$') {
            Scope scope = first.scope() == Scope.SAME_SUBFIELD ? Scope.SAME_FIELD : first.scope();
            selectors.add(selector(afterField(scope, first.tag(), first.index())));
        }
        return new Spec(selectors);
    }

    /** Returns the complaint about the character at which a spec stopped, when it should have ended there. */
    public SpecException strayCharacter() {
        String advice = switch (peek()) {
            case '=', '~', '!' -> "A comparison stands in braces, as in LDR{/6=\\a}.";
            case ' ' -> "A MARCspec has no spaces.";
            case '-' -> "A range has two ends of one kind, as in $a-c, $0-9 or /7-10.";
            default -> "The order is tag, [index], then $subfield, /positions or ^indicator, then {conditions}.";
        };
        return mistake(at, found() + " cannot stand here. " + advice);
    }

    private Selector selector(Address address) {
        List<List<Comparison>> conditions = new ArrayList<>();
        while (take('{')) {
            List<Comparison> alternatives = new ArrayList<>();
            do {
                alternatives.add(comparison(address));
            } while (take('|'));
            if (!take('}')) {
                throw expected("'}' or '|'");
            }
            conditions.add(List.copyOf(alternatives));
        }
        return new Selector(address, List.copyOf(conditions));
    }

    private Comparison comparison(Address outer) {
        Term left = null;
        Operator operator = operator();
        if (operator == null) {
            left = term(outer);
            operator = operator();
            if (operator == null) {
                return new Comparison(null, Operator.EXISTS, left);
            }
        } else if (!operator.testsExistence()) {
            left = outer.in(outer.codes() == null ? Scope.SAME_FIELD : Scope.SAME_SUBFIELD);
        }
        // The grammar wants a backslash here, but the specification's own example in 9.7.2 is {^2=1}.
        if (left instanceof Address path && path.indicator() > 0 && isDigit(peek()) && "}|".indexOf(peek(1)) >= 0) {
            return new Comparison(left, operator, new Term.Literal(String.valueOf(text.charAt(at++))));
        }
        return new Comparison(left, operator, term(outer));
    }

    private @Nullable Operator operator() {
        for (Operator operator : Operator.values()) {
            if (text.startsWith(operator.symbol, at)) {
                at += operator.symbol.length();
                return operator;
            }
        }
        return null;
    }

    private Term term(Address outer) {
        if (take('\\')) {
            return literal();
        }
        int letters = 0;
        while (isTagCharacter(peek(letters))) {
            letters++;
        }
        if (letters != Tags.LENGTH && "$^[/".indexOf(peek()) < 0) {
            throw mistake(
                    at,
                    "a path or a text is expected, not " + found()
                            + ". A text starts with a backslash, as in {$2=\\fast}; in a shell, put the spec in single quotes.");
        }
        return relativeAddress(outer);
    }

    private Term literal() {
        StringBuilder value = new StringBuilder();
        // The opening backslash also escapes the first character, but for a brace that can only close the condition.
        boolean closes = peek() == '}' && (peek(1) == END || "{$ \t".indexOf(peek(1)) >= 0);
        if (RESERVED.indexOf(peek()) >= 0 && !closes) {
            value.append(text.charAt(at++));
        }
        while (at < text.length() && "}|!=~?".indexOf(peek()) < 0) {
            if (peek() <= ' ') {
                throw mistake(at, "a text cannot hold a space as it is. Write \\s, as in {$a=\\New\\sYork}.");
            }
            if (RESERVED.indexOf(peek()) >= 0) {
                throw mistake(at, found() + " needs a backslash before it in a text.");
            }
            if (peek() == '\\' && (peek(1) == 's' || peek(1) == '\\' || RESERVED.indexOf(peek(1)) >= 0)) {
                value.append(peek(1) == 's' ? ' ' : peek(1));
                at += 2;
            } else {
                value.append(text.charAt(at++));
            }
        }
        return new Term.Literal(Evaluation.composed(value.toString()));
    }

    private Address fullAddress() {
        String tag = tag();
        return afterField(Scope.RECORD, tag, index());
    }

    /** Section 9.7.2 makes a term that repeats the outer path the same as its abbreviation. */
    private Address relativeAddress(Address outer) {
        Address address = "$^[/".indexOf(peek()) >= 0 ? abbreviation(outer) : fullAddress();
        if (!address.tag().equals(outer.tag()) || !Objects.equals(address.index(), outer.index())) {
            return address;
        }
        boolean sameSubfield = address.codes() != null && address.codes().equals(outer.codes());
        return address.in(sameSubfield ? Scope.SAME_SUBFIELD : Scope.SAME_FIELD);
    }

    /** Follows the table in section 10.3. */
    private Address abbreviation(Address outer) {
        int start = at;
        Range index = index();
        Codes codes = outer.codes();
        if (peek() == '^' && codes == null && outer.characters() != null) {
            throw mistake(at, "a field with character positions has no indicators.");
        }
        if (peek() == '/' && outer.indicator() > 0 && index == null) {
            throw mistake(start, "an indicator has no character positions.");
        }
        if (codes != null && peek() != '$' && peek() != '^') {
            Codes meant = index == null ? codes : new Codes(codes.first(), codes.last(), index);
            return new Address(Scope.SAME_FIELD, outer.tag(), outer.index(), meant, 0, characters());
        }
        return afterField(Scope.SAME_TAG, outer.tag(), index == null ? outer.index() : index);
    }

    private Address afterField(Scope scope, String tag, @Nullable Range index) {
        if (take('^')) {
            if (peek() != '1' && peek() != '2') {
                throw expected("indicator 1 or 2");
            }
            return new Address(scope, tag, index, null, text.charAt(at++) - '0', null);
        }
        Codes codes = take('$') ? codes() : null;
        return new Address(scope, tag, index, codes, 0, characters());
    }

    private String tag() {
        int start = at;
        boolean lower = false;
        boolean upper = false;
        for (; at < start + Tags.LENGTH; at++) {
            if (!isTagCharacter(peek())) {
                throw expected("a tag of three digits, letters or dots (245, 6.., LDR)");
            }
            lower |= isLower(peek());
            upper |= isUpper(peek());
            if (lower && upper) {
                throw mistake(at, "a tag cannot mix capital and small letters.");
            }
        }
        return text.substring(start, at);
    }

    private Codes codes() {
        char first = peek();
        if (first < '!' || first > '~' || first == '@' || first == '|' || isUpper(first)) {
            throw expected("a subfield code (a small letter, a digit or a sign)");
        }
        at++;
        char last = first;
        if ((isLower(first) || isDigit(first)) && take('-')) {
            last = peek();
            if (last < first || (isLower(first) ? !isLower(last) : !isDigit(last))) {
                throw expected("a code from '" + first + "' to '" + (isLower(first) ? 'z' : '9') + "'");
            }
            at++;
        }
        return new Codes(first, last, index());
    }

    private @Nullable Range index() {
        if (!take('[')) {
            return null;
        }
        Range range = range();
        if (!take(']')) {
            throw expected("']'");
        }
        return range;
    }

    private @Nullable Range characters() {
        return take('/') ? range() : null;
    }

    private Range range() {
        int from = number();
        if (!take('-')) {
            return new Range(from, from);
        }
        int second = at;
        Range range = new Range(from, number());
        if (range.isFixed() && range.to() < from) {
            throw mistake(second, "the range ends before it starts.");
        }
        return range;
    }

    /** Leading zeros are not in the grammar, but MARC's own documentation writes 008/07-10. */
    private int number() {
        if (take('#')) {
            return Range.LAST;
        }
        if (!isDigit(peek())) {
            throw expected("a number, or # for the last,");
        }
        int number = 0;
        while (isDigit(peek())) {
            number = Math.min(GREATEST_POSITION, number * 10 + text.charAt(at++) - '0');
        }
        return number;
    }

    private char peek() {
        return peek(0);
    }

    private char peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : END;
    }

    private boolean take(char wanted) {
        boolean taken = peek() == wanted;
        if (taken) {
            at++;
        }
        return taken;
    }

    private String found() {
        return at < text.length() ? "'" + Character.toString(text.codePointAt(at)) + "'" : "the end";
    }

    private SpecException expected(String what) {
        return mistake(at, what + " is expected, not " + found() + ".");
    }

    private SpecException mistake(int index, String reason) {
        return new SpecException(text, index, reason);
    }

    private static boolean isTagCharacter(char c) {
        return c == '.' || isDigit(c) || isLower(c) || isUpper(c);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isLower(char c) {
        return c >= 'a' && c <= 'z';
    }

    private static boolean isUpper(char c) {
        return c >= 'A' && c <= 'Z';
    }
}
