package io.github.camelmarc.gateway.harvest;

import io.github.camelmarc.gateway.config.Settings;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The server of one harvest, as its settings give it. */
record Remote(
        URI url, @Nullable String authorization, @Nullable String contact, Duration timeout, int maxPageMegabytes) {

    private static final Set<String> OWN_PARAMETERS = Set.of(
            "verb",
            "metadataPrefix",
            "set",
            "from",
            "resumptionToken",
            "operation",
            "version",
            "query",
            "startRecord",
            "maximumRecords",
            "recordSchema",
            "recordXMLEscaping");

    /** Asks for the section's last keys. */
    static Remote of(Settings settings) {
        Optional<String> user = settings.text("user");
        Optional<String> password = settings.text("password");
        String contact = settings.text("contact").orElse(null);
        Duration timeout = settings.duration("timeout").orElse(Duration.ofMinutes(5));
        int megabytes = settings.number("maxPageMegabytes", 100, 1, 4096);
        URI url = url(settings);
        if (timeout.isZero()) {
            throw settings.wrong("timeout", "it cannot be 0.");
        } else if (contact != null && !contact.matches("[!-?A-~]+@[!-?A-~]+")) {
            throw settings.wrong("contact", "give one e-mail address, in ASCII.");
        } else if (user.isEmpty() && password.isPresent()) {
            throw settings.wrong("user", "it is missing, but there is a password.");
        }
        String authorization = user.map(name -> (name + ":" + password.orElse("")).getBytes(StandardCharsets.UTF_8))
                .map(credentials -> "Basic " + Base64.getEncoder().encodeToString(credentials))
                .orElse(null);
        return new Remote(url, authorization, contact, timeout, megabytes);
    }

    private static URI url(Settings settings) {
        URI url;
        try {
            url = new URI(settings.required("url"));
        } catch (URISyntaxException e) {
            throw settings.wrong("url", e.getReason() + ", at character " + (e.getIndex() + 1) + ".");
        }
        if (!isHttp(url) || url.getRawFragment() != null) {
            throw settings.wrong("url", "give the server's base URL, such as https://example.org/oai.");
        } else if (url.getRawUserInfo() != null) {
            throw settings.wrong("url", "give the name and the password as 'user' and 'password'.");
        }
        for (String parameter : Objects.toString(url.getRawQuery(), "").split("&", -1)) {
            String name = parameter.split("=", -1)[0];
            if (OWN_PARAMETERS.contains(name)) {
                throw settings.wrong("url", "leave out '" + name + "', which the gateway adds by itself.");
            }
        }
        return url;
    }

    static boolean isHttp(URI url) {
        return Objects.toString(url.getScheme(), "").matches("(?i)https?") && url.getHost() != null;
    }

    URI with(Map<String, String> parameters) {
        // Not all servers take a plus for a space.
        String query = parameters.entrySet().stream()
                .map(parameter -> parameter.getKey() + "="
                        + URLEncoder.encode(parameter.getValue(), StandardCharsets.UTF_8)
                                .replace("+", "%20"))
                .collect(Collectors.joining("&"));
        String base = url.toASCIIString();
        return URI.create(base + (url.getRawQuery() == null ? "?" : base.matches(".*[?&]") ? "" : "&") + query);
    }

    boolean hasOriginOf(URI other) {
        return url.getScheme().equalsIgnoreCase(other.getScheme())
                && url.getHost().equalsIgnoreCase(other.getHost())
                && url.getPort() == other.getPort();
    }

    /** Leaves out the query, which may hold a key. */
    @Override
    public String toString() {
        return url.getScheme() + "://" + url.getRawAuthority() + url.getRawPath();
    }
}
