package io.github.camelmarc.gateway.status;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The names under which the page may be asked for. Any web site can point a name of its own at 127.0.0.1 and then read
 * a local server through its visitor's browser; only the Host header tells such a request apart.
 */
final class Hosts {

    private static final String NAME = "[\\w.-]{1,255}|\\[[\\p{XDigit}:.]{2,45}]";
    private static final Pattern HEADER = Pattern.compile("(" + NAME + ")(:\\d{0,5})?");
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");

    private final Set<String> names = new HashSet<>();
    private final boolean checked;

    Hosts(String boundTo, List<String> allowed, boolean loopback) {
        names.add(boundTo.toLowerCase(Locale.ROOT));
        allowed.forEach(name -> names.add(name.toLowerCase(Locale.ROOT)));
        checked = loopback || !allowed.isEmpty();
    }

    static boolean isName(String text) {
        return text.matches(NAME);
    }

    /** Any port will do, so that a tunnel works. A load balancer's check may have no header; a browser always has. */
    boolean admit(@Nullable String header) {
        if (!checked || header == null) {
            return true;
        }
        Matcher parts = HEADER.matcher(header.toLowerCase(Locale.ROOT));
        return parts.matches()
                && (names.contains(parts.group(1))
                        || LOOPBACK.matcher(parts.group(1)).matches());
    }
}
