package io.github.camelmarc.transform.internal.flavour;

import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.internal.Schemas;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a table in the user's folder or else in the jar, and reads it with all that it includes. */
final class TableFolder {

    static final String EXTENSION = ".flavour";

    private static final String VERSION = "1";
    private static final int MOST_BYTES = 1 << 20;
    private static final String BUILT_IN = "built-in";

    private final @Nullable Path folder;

    TableFolder(@Nullable Path folder) {
        if (folder != null && !Files.isDirectory(folder)) {
            throw new MarcException("The mappings folder " + folder + " does not exist, or is not a folder.");
        }
        this.folder = folder;
    }

    /** Returns the unindented lines, with those of each included table in its place. */
    List<Words> read(String name) {
        List<Words> statements = new ArrayList<>();
        read(name, false, new HashSet<>(), statements);
        return statements;
    }

    private void read(String name, boolean builtIn, Set<String> seen, List<Words> statements) {
        Path own = builtIn || folder == null ? null : folder.resolve(name);
        boolean overridden = own != null && Files.exists(own);
        String place = overridden ? String.valueOf(own) : "the built-in " + name;
        if (!seen.add(place)) {
            return;
        }
        List<Words> lines = outline(place, own != null && overridden ? text(own) : Schemas.text("mappings/" + name));
        for (Words line : lines.subList(1, lines.size())) {
            if (!line.accept("include")) {
                statements.add(line);
                continue;
            }
            boolean original = line.accept(BUILT_IN);
            String included = line.take("a file name that ends in " + EXTENSION, "[\\w-]+\\" + EXTENSION);
            line.expectEnd();
            try {
                read(included, original, seen, statements);
            } catch (IllegalStateException absent) {
                throw line.error("there is no table " + included + ", built in or in the mappings folder.");
            }
        }
    }

    private static String text(Path file) {
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw new MarcException(file + ": a table may have 1 MB at most. Split it, and use include.");
            }
            return Files.readString(file).replace("\uFEFF", "");
        } catch (CharacterCodingException e) {
            throw new MarcException(file + ": save the table as UTF-8.", e);
        } catch (IOException e) {
            throw new MarcException(file + " cannot be read: " + e.getMessage(), e);
        }
    }

    private static List<Words> outline(String place, String text) {
        List<Words> top = new ArrayList<>();
        int number = 0;
        for (String content : text.lines().toList()) {
            Words line = new Words(place, ++number, content);
            if (line.atEnd() || line.peek().equals("#")) {
                continue;
            }
            boolean indented = !top.isEmpty() && Character.isWhitespace(content.charAt(0));
            (indented ? top.get(top.size() - 1).body : top).add(line);
        }
        Words first = top.isEmpty() ? new Words(place, 1, "") : top.get(0);
        if (!first.accept("camel-marc") || !first.accept("flavours")) {
            throw first.error("the version mark is missing. Start with 'camel-marc flavours " + VERSION + "'.");
        }
        if (!first.accept(VERSION)) {
            throw first.error("this release reads tables of version " + VERSION + " only. Upgrade camel-marc.");
        }
        return top;
    }
}
