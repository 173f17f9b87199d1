package io.github.camelmarc.gateway.harvest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The tags of an XML stream and their byte offsets. A parser would refuse a whole page for one damaged record, and so
 * stop the harvest there for good. This passes over damage, and leaves it to the reader to mend or reject that record.
 */
final class Tags {

    private static final int LONGEST_TEXT = 64 << 10;
    private static final Pattern REFERENCE = Pattern.compile("&(?:#(\\d{1,7})|#x(\\p{XDigit}{1,6})|([a-z]{2,4}));");
    private static final Map<String, String> ENTITIES =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");

    private final InputStream in;
    private final byte[] buffer = new byte[16 << 10];
    private final StringBuilder text = new StringBuilder();
    private final StringBuilder markup = new StringBuilder();
    private int at;
    private int end;
    private long offset;
    private long start;

    Tags(InputStream in) {
        this.in = in;
    }

    /** Moves to the next start or end tag; returns false if there is none. */
    boolean next() throws IOException {
        text.setLength(0);
        while (true) {
            for (int next = peek(); next != '<'; next = peek()) {
                if (next < 0) {
                    return false;
                }
                keep(text, take());
            }
            start = offset;
            take();
            if (readMarkup()) {
                return true;
            }
        }
    }

    private boolean readMarkup() throws IOException {
        markup.setLength(0);
        char quote = 0;
        while (peek() >= 0 && peek() != '<') {
            char next = take();
            if (next == '>' && quote == 0) {
                return !markup.isEmpty() && markup.charAt(0) != '?' && markup.charAt(0) != '!';
            } else if (next == quote) {
                quote = 0;
            } else if (quote == 0 && (next == '"' || next == '\'')) {
                quote = next;
            }
            keep(markup, next);
            if ("!--".contentEquals(markup) || "![CDATA[".contentEquals(markup)) {
                skipSection(next == '[');
                return false;
            }
        }
        return false;
    }

    private void skipSection(boolean isText) throws IOException {
        int closers = 0;
        while (peek() >= 0) {
            char next = take();
            if (next == '>' && closers >= 2) {
                text.setLength(text.length() - (isText && text.length() < LONGEST_TEXT ? "]]".length() : 0));
                return;
            }
            closers = next == (isText ? ']' : '-') ? closers + 1 : 0;
            if (isText && text.length() < LONGEST_TEXT) {
                text.append(next == '&' ? "&amp;" : String.valueOf(next));
            }
        }
    }

    private static void keep(StringBuilder kept, char next) {
        if (kept.length() < LONGEST_TEXT) {
            kept.append(next);
        }
    }

    private int peek() throws IOException {
        if (at == end) {
            at = 0;
            end = Math.max(in.read(buffer), 0);
        }
        return at < end ? buffer[at] & 0xFF : -1;
    }

    private char take() {
        offset++;
        return (char) (buffer[at++] & 0xFF);
    }

    boolean isEnd() {
        return markup.charAt(0) == '/';
    }

    boolean isEmpty() {
        return markup.charAt(markup.length() - 1) == '/';
    }

    /** Returns the name without its prefix. */
    String name() {
        int first = isEnd() ? 1 : 0;
        int last = first;
        for (; last < markup.length() && markup.charAt(last) > ' ' && markup.charAt(last) != '/'; last++) {
            first = markup.charAt(last) == ':' ? last + 1 : first;
        }
        return markup.substring(first, last);
    }

    /** Returns an attribute's value, or the empty string. */
    String attribute(String name) {
        Matcher found =
                Pattern.compile("\\s" + name + "\\s*=\\s*[\"']([^\"']*)").matcher(markup);
        return found.find() ? decoded(found.group(1)) : "";
    }

    /** Returns the text between the last tag and this one. */
    String textBefore() {
        return decoded(text.toString()).strip();
    }

    long start() {
        return start;
    }

    long end() {
        return offset;
    }

    private static String decoded(String bytes) {
        String escaped = new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        return REFERENCE.matcher(escaped).replaceAll(found -> {
            if (found.group(3) != null) {
                return ENTITIES.getOrDefault(found.group(3), "$0");
            }
            int code = found.group(1) != null ? Integer.parseInt(found.group(1)) : Integer.parseInt(found.group(2), 16);
            return Character.isValidCodePoint(code) ? Matcher.quoteReplacement(Character.toString(code)) : "$0";
        });
    }
}
