package io.github.camelmarc.transform.internal.crosswalk.engine;

import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.internal.Schemas;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a table in the user's folder or else in the jar, and reads it as an outline of lines. */
final class TableFiles {

    private static final String VERSION = "1";
    private static final int MOST_BYTES = 1 << 20;
    private static final int DEEPEST = 30;

    private final @Nullable Path folder;

    TableFiles(@Nullable Path folder) {
        if (folder != null && !Files.isDirectory(folder)) {
            throw new MarcException("The mappings folder " + folder + " does not exist, or is not a folder.");
        }
        this.folder = folder;
    }

    /** Returns the unindented lines after the version mark, or null if there is no such table. */
    @Nullable
    List<Line> read(String name) {
        Path own = folder == null ? null : folder.resolve(name);
        if (own != null && Files.exists(own)) {
            return outline(own.toString(), text(own));
        }
        String builtIn;
        try {
            builtIn = Schemas.text("mappings/" + name);
        } catch (IllegalStateException absent) {
            return null;
        }
        return outline("the built-in " + name, builtIn);
    }

    private static String text(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new MarcException(file + ": a mapping table may have 1 MB at most. Split it, and use include.");
            }
            // Windows PowerShell writes UTF-16, with a byte-order mark. No UTF-8 text starts with FE or FF.
            Charset charset =
                    bytes.length > 0 && (bytes[0] & 0xFE) == 0xFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw new MarcException(file + ": the table is not in UTF-8. Save it as UTF-8.", e);
        } catch (IOException e) {
            throw new MarcException(file + ": the table cannot be read (" + e + ").", e);
        }
    }

    private static List<Line> outline(String file, String text) {
        List<Line> top = new ArrayList<>();
        Deque<Line> open = new ArrayDeque<>();
        int number = 0;
        for (String content : text.lines().toList()) {
            number++;
            if (content.isBlank() || content.stripLeading().startsWith("#")) {
                continue;
            }
            Line line = new Line(file, number, content);
            while (!open.isEmpty() && open.getFirst().indent >= line.indent) {
                open.removeFirst();
            }
            List<Line> siblings = open.isEmpty() ? top : open.getFirst().children;
            if (!siblings.isEmpty() && siblings.get(0).indent != line.indent) {
                throw line.error("the indentation matches no line above. Align the line with its siblings.");
            }
            if (open.size() == DEEPEST) {
                throw line.error("lines are nested more than " + DEEPEST + " deep. Flatten the table.");
            }
            siblings.add(line);
            open.addFirst(line);
        }
        checkVersion(top.isEmpty() ? new Line(file, 1, "") : top.get(0));
        return top.subList(1, top.size());
    }

    private static void checkVersion(Line first) {
        if (!first.accept("camel-marc") || !first.accept("crosswalk")) {
            throw first.error("the version mark is missing. Start with 'camel-marc crosswalk " + VERSION + "'.");
        }
        String version = first.word("a version");
        if (!version.equals(VERSION)) {
            throw first.error("the table is of version " + version + ", and this release reads version " + VERSION
                    + ". Upgrade camel-marc.");
        }
        first.expectNothingMore();
    }
}
