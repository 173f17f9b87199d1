package io.github.camelmarc.gateway.config;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The broker to use.
 *
 * @param url an external broker; null for the embedded one, which listens on {@code host} and {@code port}
 */
public record BrokerConfig(
        @Nullable String url,
        @Nullable String user,
        @Nullable String password,
        String host,
        int port,
        long leastFreeDisk,
        List<String> retiredDestinations) {

    static BrokerConfig of(Settings settings) {
        BrokerConfig config = new BrokerConfig(
                settings.text("url").orElse(null),
                settings.text("user").orElse(null),
                settings.text("password").orElse(null),
                settings.text("host").orElse("127.0.0.1"),
                settings.number("port", 0, 0, 65_535),
                (long) settings.number("minFreeMegabytes", 64, 1, Integer.MAX_VALUE) << 20,
                settings.list("retiredDestinations", ""));
        settings.requireAllKnown();
        if ((config.user == null) != (config.password == null)) {
            throw settings.wrong(config.user == null ? "user" : "password", "a user and a password go together.");
        }
        try {
            if (config.user == null && !InetAddress.getByName(config.host).isLoopbackAddress()) {
                throw settings.wrong("host", "a broker that other machines can reach needs a user and a password.");
            }
        } catch (UnknownHostException e) {
            throw settings.wrong("host", "there is no host '" + config.host + "'.");
        }
        return config;
    }

    @Override
    public String toString() {
        // The parameters of a URL may hold the passwords of key stores.
        return url == null ? "the embedded broker" : url.replaceAll("\\?[^,)]*", "");
    }
}
