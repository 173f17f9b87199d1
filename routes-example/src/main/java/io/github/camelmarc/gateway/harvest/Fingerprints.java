package io.github.camelmarc.gateway.harvest;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The first 64 bits of SHA-256. Checkpoints store them, so they must never change. */
final class Fingerprints {

    private Fingerprints() {}

    static long of(String text) {
        return ByteBuffer.wrap(sha256().digest(text.getBytes(StandardCharsets.UTF_8)))
                .getLong();
    }

    static long of(FileChannel file, long start, long end) throws IOException {
        MessageDigest digest = sha256();
        ByteBuffer buffer = ByteBuffer.allocate((int) Math.min(end - start, 16 << 10));
        for (long at = start; at < end; at += buffer.limit()) {
            if (file.read(buffer.clear().limit((int) Math.min(end - at, buffer.capacity())), at) < 0) {
                throw new IOException("a downloaded page has shrunk on the disk");
            }
            digest.update(buffer.flip());
        }
        return ByteBuffer.wrap(digest.digest()).getLong();
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
