package io.github.camelmarc.transform.internal.crosswalk.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A {@code table} block: named columns, and a row a line. Any column can be looked up by any other. */
final class CodeTable {

    private final List<String> columns = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    /** Reads the column names from the rest of {@code head}, and the rows from the lines below it. */
    CodeTable(Line head) {
        head.expect(":");
        while (!head.atEnd() || columns.size() < 2) {
            columns.add(head.word("a column's name"));
        }
        for (Line line : head.children) {
            List<String> row = new ArrayList<>();
            for (String column : columns) {
                row.add(line.wordOrQuoted("a value for the column " + column));
            }
            line.expectNothingMore();
            rows.add(row);
        }
    }

    /** Reads {@code [by COLUMN] [to COLUMN]}; the default is from the first column to the second. */
    UnaryOperator<String> lookup(Line line) {
        int from = line.accept("by") ? column(line) : 0;
        int to = line.accept("to") ? column(line) : from == 0 ? 1 : 0;
        Map<String, String> values = new HashMap<>();
        for (List<String> row : rows) {
            values.putIfAbsent(row.get(from).toLowerCase(Locale.ROOT), row.get(to));
        }
        return key -> values.getOrDefault(key.toLowerCase(Locale.ROOT), "");
    }

    private int column(Line line) {
        String name = line.word("a column's name");
        if (!columns.contains(name)) {
            throw line.error(
                    "the table has no column '" + name + "'. Choose one of: " + String.join(", ", columns) + ".");
        }
        return columns.indexOf(name);
    }
}
