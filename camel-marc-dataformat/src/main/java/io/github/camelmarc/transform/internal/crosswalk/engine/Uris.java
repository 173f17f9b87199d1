package io.github.camelmarc.transform.internal.crosswalk.engine;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes what cataloguers typed as an address fit XML Schema's {@code anyURI}, as every validator reads it. */
public final class Uris {

    private static final Pattern START = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*+:(?:(//)|(?=[^\\s#]))");
    private static final Pattern AUTHORITY = Pattern.compile("(?:[\\w.~!$&'()*+,;=:-]*+@)?"
            + "(?:[\\p{L}\\p{M}\\p{N}._~-]++|\\[[0-9A-Fa-f:.]++])(?::\\d{1,4}+|:[1-5]\\d{4})?(?=[/?#]|\\z)|(?=/.)");
    /** Repositories turn addresses into links, so those that a browser would run do not count as addresses. */
    private static final Pattern ACTIVE = Pattern.compile("(?i)(?:javascript|vbscript|data):");

    private static final String ALLOWED = "-._~!$&'()*+,;=:@/?";

    private Uris() {}

    /** Returns an absolute URI, with what a URI cannot hold percent-encoded; or the empty string if it is not one. */
    public static String clean(String typed) {
        return isPlain(typed) ? typed : mend(typed);
    }

    /** Most addresses are a web host's name and a path that needs nothing, and are spared the full check. */
    private static boolean isPlain(String text) {
        int host = text.startsWith("http://") || text.startsWith("https://") ? text.indexOf('/') + 2 : text.length();
        boolean inHost = true;
        for (int at = host; at < text.length(); at++) {
            char character = text.charAt(at);
            inHost &= character != '/' || at == host;
            boolean alphanumeric = character < 0x80 && Character.isLetterOrDigit(character);
            if (!alphanumeric && (inHost ? character != '.' && character != '-' : ALLOWED.indexOf(character) < 0)) {
                return false;
            }
        }
        return host < text.length();
    }

    private static String mend(String typed) {
        String text = typed.regionMatches(true, 0, "www.", 0, 4) ? "http://" + typed : typed;
        Matcher start = START.matcher(text);
        if (!start.lookingAt() || ACTIVE.matcher(text).lookingAt()) {
            return "";
        }
        int rest = start.end();
        if (start.group(1) != null) {
            Matcher authority = AUTHORITY.matcher(text).region(rest, text.length());
            if (!authority.lookingAt()) {
                return "";
            }
            rest = authority.end();
        }
        String uri = encode(text, rest);
        try {
            return new URI(uri).toString();
        } catch (URISyntaxException e) {
            return "";
        }
    }

    private static String encode(String text, int start) {
        StringBuilder uri = new StringBuilder(text.length()).append(text, 0, start);
        int fragment = text.indexOf('#', start);
        for (int at = start; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int character = text.codePointAt(at);
            if (Character.isLetterOrDigit(character)
                    || ALLOWED.indexOf(character) >= 0
                    || at == fragment
                    || isEscape(text, at)) {
                uri.appendCodePoint(character);
            } else {
                byte[] bytes = Character.toString(character).getBytes(StandardCharsets.UTF_8);
                HexFormat.of().withPrefix("%").withUpperCase().formatHex(uri, bytes);
            }
        }
        return uri.toString();
    }

    private static boolean isEscape(String text, int at) {
        return text.charAt(at) == '%'
                && at + 2 < text.length()
                && HexFormat.isHexDigit(text.charAt(at + 1))
                && HexFormat.isHexDigit(text.charAt(at + 2));
    }
}
