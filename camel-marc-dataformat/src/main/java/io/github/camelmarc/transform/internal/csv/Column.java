package io.github.camelmarc.transform.internal.csv;

import io.github.camelmarc.marcspec.internal.Address;
import io.github.camelmarc.marcspec.internal.Place;
import io.github.camelmarc.marcspec.internal.Spec;
import io.github.camelmarc.marcspec.internal.SpecException;
import io.github.camelmarc.marcspec.internal.SpecParser;
import io.github.camelmarc.record.MarcRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A heading, and the specs whose values make the cells under it. */
record Column(String heading, List<Spec> specs) {

    private static final String BETWEEN_VALUES = " | ";
    private static final Pattern HEADING = Pattern.compile("\\s*(?:\"([^\"]*)\"|([^=,{$\"]+?))\\s*=\\s*");

    /** Parses {@code Title=245$a$b, 100$a+110$a}. A column with no heading gets its own text as one. */
    static List<Column> parse(String text) {
        List<Column> columns = new ArrayList<>();
        try {
            int at = -1;
            do {
                at = column(text, at + 1, columns);
            } while (at < text.length());
        } catch (SpecException e) {
            throw e.at("Option 'columns', character ");
        }
        return List.copyOf(columns);
    }

    /** Returns the index of the comma after the column, or the end. */
    private static int column(String text, int from, List<Column> columns) {
        Matcher heading = HEADING.matcher(text).region(from, text.length());
        boolean headed = heading.lookingAt();
        int start = headed ? heading.end() : from;
        List<Spec> specs = new ArrayList<>();
        int at = start - 1;
        do {
            SpecParser parser = new SpecParser(text, skipSpaces(text, at + 1));
            specs.add(parser.spec(null));
            at = skipSpaces(text, parser.position());
        } while (text.startsWith("+", at));
        if (at < text.length() && text.charAt(at) != ',') {
            throw new SpecException(text, at, "a comma is expected between columns, as in 001,Title=245$a$b.");
        }
        String name =
                headed ? Objects.requireNonNullElse(heading.group(1), heading.group(2)) : text.substring(start, at);
        columns.add(new Column(name.strip(), List.copyOf(specs)));
        return at;
    }

    private static int skipSpaces(String text, int from) {
        int at = from;
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** Where a spec names several subfields, those of one field read on as one value. */
    String cell(MarcRecord record) {
        StringBuilder cell = new StringBuilder();
        for (Spec spec : specs) {
            Address.Codes codes = spec.address().codes();
            boolean readsOn = spec.hasSeveralPaths() || (codes != null && codes.first() != codes.last());
            Place previous = null;
            for (Place place : spec.places(record)) {
                if (place.start() == place.end()) {
                    continue;
                }
                if (!cell.isEmpty()) {
                    cell.append(
                            readsOn && previous != null && previous.field() == place.field() ? " " : BETWEEN_VALUES);
                }
                cell.append(place.text(), place.start(), place.end());
                previous = place;
            }
        }
        return cell.toString();
    }
}
