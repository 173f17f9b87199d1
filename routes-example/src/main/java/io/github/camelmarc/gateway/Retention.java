package io.github.camelmarc.gateway;

import io.github.camelmarc.gateway.account.Causes;
import io.github.camelmarc.gateway.config.Folders;
import io.github.camelmarc.gateway.config.Settings;
import io.github.camelmarc.gateway.store.DurableFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.camel.builder.RouteBuilder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Removes old originals and reports: at the start, and then every hour. By default it keeps them for ever. */
final class Retention implements Part {

    private static final Logger LOG = LoggerFactory.getLogger(Retention.class);
    private static final Duration PERIOD = Duration.ofHours(1);

    private final Folders folders;
    private final Map<Path, Duration> limits = new LinkedHashMap<>();

    Retention(Settings settings, Folders folders) {
        this.folders = folders;
        Map.of("done", folders.done(), "reports", folders.reports())
                .forEach((key, folder) -> settings.duration(key).ifPresent(limit -> {
                    if (limit.isZero()) {
                        throw settings.wrong(key, "0 would remove everything. Leave it empty to keep all files.");
                    }
                    limits.put(folder, limit);
                }));
    }

    @Override
    public void start(Gateway gateway) throws Exception {
        if (limits.isEmpty()) {
            return;
        }
        limits.forEach(this::removeOld);
        RouteBuilder.addRoutes(
                gateway.camel(),
                routes -> routes.from("timer:retention?delay=" + PERIOD.toMillis() + "&period=" + PERIOD.toMillis())
                        .routeId("retention")
                        .process(exchange -> limits.forEach(this::removeOld)));
    }

    private void removeOld(Path folder, Duration limit) {
        long oldest = Instant.now().minus(limit).toEpochMilli();
        int removed = 0;
        try {
            for (Path file : DurableFiles.list(folder, "[!.]*")) {
                if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                        && file.toFile().lastModified() < oldest
                        && Files.deleteIfExists(file)) {
                    removed++;
                }
            }
        } catch (IOException e) {
            LOG.warn("Old files cannot be removed: {}", Causes.describe(e));
        }
        if (removed > 0) {
            LOG.info("Retention removed {} of the files in {}.", removed, folders.show(folder));
        }
    }
}
