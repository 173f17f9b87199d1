package io.github.camelmarc.gateway;

import io.github.camelmarc.gateway.account.FileHistory;
import io.github.camelmarc.gateway.account.Outcome;
import io.github.camelmarc.gateway.broker.Broker;
import io.github.camelmarc.gateway.config.Folders;
import io.github.camelmarc.gateway.config.GatewayConfig;

/** What all parts of one running gateway share. {@code gatewayId} is the name by which checkpoints know it. */
public record Station(GatewayConfig config, String gatewayId, Broker broker, FileHistory history, Outcome outcome) {

    /** The most bytes of records in one transaction, so that several workers fit a small heap at once. */
    public static final long BATCH_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 128, 64 << 20);

    public Folders folders() {
        return config.folders();
    }
}
