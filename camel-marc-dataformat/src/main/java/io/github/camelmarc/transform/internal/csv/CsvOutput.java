package io.github.camelmarc.transform.internal.csv;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.OutputFormat;
import io.github.camelmarc.format.internal.RecordEncoder;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.transform.internal.PlainText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a row of headings, and a row for each record. */
public final class CsvOutput implements OutputFormat {

    /** The first is not "ID": Excel takes a file that starts so for another format. */
    private static final String MARC21_COLUMNS = "Control number=001,Type=LDR/6-7,Title=245$a$b$n$p,"
            + "Author=100$a$b$c$d+110$a$b+111$a$n$d$c,Edition=250$a,Place=260$a+264$a{^2=\\1},"
            + "Publisher=260$b+264$b{^2=\\1},Date=260$c+264$c{^2=\\1},Language=008/35-37,ISBN=020$a,ISSN=022$a,"
            + "Subjects=600$a$b$c$d$t$v$x$y$z+610$a$b$t$v$x$y$z+611$a$v$x$y$z+630$a$v$x$y$z+650$a$v$x$y$z+651$a$v$x$y$z,"
            + "URL=856$u";

    /** The same columns in UNIMARC and CMARC, so that one table can hold all flavours. */
    private static final String UNIMARC_COLUMNS = "001,LDR/6-7,200$a$e$h$i,"
            + "700$a$b$f+710$a$b+720$a,205$a,210$a+214$a{^2=\\0},"
            + "210$c+214$c{^2=\\0},210$d+214$d{^2=\\0},101$a,010$a,011$a,"
            + "60.$a$b$j$x$y$z,856$u";

    @Override
    public RecordEncoder encoder(MarcOptions options) {
        String chosen = options.get(MarcOption.COLUMNS).orElse(null);
        List<Column> columns = Column.parse(chosen == null ? MARC21_COLUMNS : chosen);
        return new Encoder(
                columns, chosen == null ? Column.parse(UNIMARC_COLUMNS) : columns, new PlainText(options, "CSV"));
    }

    private static final class Encoder implements RecordEncoder {

        private final List<Column> columns;
        private final List<Column> unimarcColumns;
        private final PlainText text;
        private final String headings;

        Encoder(List<Column> columns, List<Column> unimarcColumns, PlainText text) {
            this.columns = columns;
            this.unimarcColumns = unimarcColumns;
            this.text = text;
            headings = row(columns.stream()
                    .map(column -> Cells.guarded(column.heading()))
                    .toList());
            if (!text.holds(headings)) {
                throw new MarcException("The headings of the columns cannot be written in " + text.charset()
                        + ". Leave the charset at UTF-8.");
            }
        }

        @Override
        public void begin(@Nullable MarcRecord first, ByteSink out) {
            text.begin(out);
            text.put(headings, out);
        }

        @Override
        public void encode(MarcRecord record, ByteSink out, Problems problems) throws RecordFault {
            boolean unimarc = record.flavour() == Flavour.UNIMARC || record.flavour() == Flavour.CMARC;
            List<String> cells = new ArrayList<>();
            for (Column column : unimarc ? unimarcColumns : columns) {
                String value = column.cell(record);
                String safe = Cells.guarded(value);
                if (safe.length() != value.length()) {
                    problems.warn(
                            "csv-formula-guarded",
                            "column " + Problems.quote(columns.get(cells.size()).heading()) + " has "
                                    + Problems.quote(value)
                                    + ", which a spreadsheet could run as a formula; an apostrophe is put before it.");
                }
                cells.add(safe);
            }
            text.put(row(cells), out, problems);
        }

        private static String row(List<String> cells) {
            StringBuilder row = new StringBuilder();
            for (int i = 0; i < cells.size(); i++) {
                Cells.append(cells.get(i), i == 0 ? row : row.append(','));
            }
            // Readers skip a blank line, and the record would be lost.
            return row.append(row.isEmpty() ? "\"\"\r\n" : "\r\n").toString();
        }
    }
}
