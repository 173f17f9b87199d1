package io.github.camelmarc.transform.internal.flavour;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns codes of one flavour into those of another. A # is a blank, and {@code *} stands for any other code. */
final class CodeList {

    private static final String ANY = "*";

    private final Map<String, String> forth;
    private final Map<String, String> back;

    CodeList() {
        this(new HashMap<>(), new HashMap<>());
    }

    private CodeList(Map<String, String> forth, Map<String, String> back) {
        this.forth = forth;
        this.back = back;
    }

    /** Adds {@code from:to}, or a code that stays as it is. Of two pairs for one code, the first counts. */
    void add(String pair) {
        String text = (pair.startsWith("\"") ? pair.replace("\"", "") : pair).replace('#', ' ');
        int colon = text.indexOf(':');
        String from = colon < 0 ? text : text.substring(0, colon);
        String to = text.substring(colon + 1);
        forth.putIfAbsent(key(from), to);
        if (!from.equals(ANY)) {
            back.putIfAbsent(key(to), from);
        }
    }

    /** Case, blanks around a code and a full stop or comma after it do not count. */
    private static String key(String code) {
        String bare = code.strip().toLowerCase(Locale.ROOT);
        return bare.endsWith(".") || bare.endsWith(",") ? bare.substring(0, bare.length() - 1) : bare;
    }

    CodeList reversed() {
        return new CodeList(back, forth);
    }

    /** Returns what the list gives for a blank by name, or null. */
    @Nullable
    String translateBlank() {
        return forth.get("");
    }

    /** Returns null for a code that is not listed. */
    @Nullable
    String translate(String code) {
        String found = forth.getOrDefault(key(code), forth.get(ANY));
        return ANY.equals(found) ? code : found;
    }
}
