package io.github.camelmarc.validate.internal;

import io.github.camelmarc.record.internal.Schemas;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The codes that a value may be: some of its own, and those of a table under {@code schemas/codes}. */
final class Codes {

    enum Status {
        CURRENT,
        OBSOLETE,
        UNDEFINED
    }

    static final Codes BLANK = new Codes(Map.of(" ", Status.CURRENT), null);

    private static final int MOST_LISTED = 80;
    private static final Map<String, Table> TABLES = new ConcurrentHashMap<>();

    private record Table(String title, Map<String, Status> codes) {}

    private final Map<String, Status> own;
    private final @Nullable String tableName;
    private final @Nullable String unknownList;
    /** One bit for each ASCII character below 64 that is a current code, which covers nearly all indicators. */
    private final long currentLowCharacters;
    // A cache of an immutable value, so a race between threads only repeats work.
    private @Nullable String description;

    Codes(Map<String, Status> own, @Nullable String tableName) {
        this(own, tableName, null);
    }

    private Codes(Map<String, Status> own, @Nullable String tableName, @Nullable String unknownList) {
        this.own = own;
        this.tableName = tableName;
        this.unknownList = unknownList;
        long bits = 0;
        for (Map.Entry<String, Status> entry : own.entrySet()) {
            String code = entry.getKey();
            if (code.length() == 1 && code.charAt(0) < Long.SIZE && entry.getValue() == Status.CURRENT) {
                bits |= 1L << code.charAt(0);
            }
        }
        currentLowCharacters = bits;
    }

    /** Returns the reference to a list that an Avram schema names and does not hold. */
    static Codes unknown(String list) {
        return new Codes(Map.of(), null, list);
    }

    /** Reads a code as the tables spell it: {@code #} is a blank, and {@code ~} marks an obsolete code. */
    static void parse(String token, Map<String, Status> into) {
        boolean obsolete = token.charAt(0) == '~';
        into.put(token.substring(obsolete ? 1 : 0).replace('#', ' '), obsolete ? Status.OBSOLETE : Status.CURRENT);
    }

    @Nullable
    String unknownList() {
        return unknownList;
    }

    /** A quick test that may say no to a current code. */
    boolean surelyHas(int character) {
        return character >= 0 && character < Long.SIZE && (currentLowCharacters >> character & 1) != 0;
    }

    Status status(String value) {
        Status status = own.get(value);
        if (status == null && tableName != null) {
            // Fixed fields pad a short code to three characters.
            status = table(tableName).codes().get(value.length() == 3 ? value.stripTrailing() : value);
        }
        return status == null ? Status.UNDEFINED : status;
    }

    /** Returns the number of characters of the shortest code. */
    int width() {
        int width = Integer.MAX_VALUE;
        for (String code :
                (own.isEmpty() && tableName != null ? table(tableName).codes() : own).keySet()) {
            width = Math.min(width, code.codePointCount(0, code.length()));
        }
        return width == Integer.MAX_VALUE ? 1 : Math.max(width, 1);
    }

    String describe() {
        String known = description;
        if (known == null) {
            known = Wording.visible(list());
            description = known;
        }
        return known;
    }

    private String list() {
        StringBuilder list = new StringBuilder();
        int count = 0;
        for (Map.Entry<String, Status> entry : own.entrySet()) {
            if (entry.getValue() == Status.CURRENT && ++count <= MOST_LISTED) {
                String code = entry.getKey();
                list.append(count == 1 ? "" : " ").append(code.length() > 4 ? code : code.replace(' ', '#'));
            }
        }
        if (count > MOST_LISTED) {
            list.append(" and ").append(count - MOST_LISTED).append(" more");
        }
        if (tableName != null) {
            list.insert(0, "a code from " + table(tableName).title() + (count == 0 ? "" : ", or "));
        }
        return list.toString();
    }

    private static Table table(String name) {
        Table table = TABLES.get(name);
        if (table == null) {
            String title = null;
            Map<String, Status> codes = new LinkedHashMap<>();
            for (String line : Schemas.text("codes/" + name + ".txt").split("\n", -1)) {
                if (line.startsWith("title\t")) {
                    title = line.substring(line.indexOf('\t') + 1);
                } else if (!line.isEmpty() && line.charAt(0) != '#') {
                    for (String token : line.split(" ", -1)) {
                        parse(token, codes);
                    }
                }
            }
            table = new Table(Objects.requireNonNull(title, name), codes);
            TABLES.put(name, table);
        }
        return table;
    }
}
