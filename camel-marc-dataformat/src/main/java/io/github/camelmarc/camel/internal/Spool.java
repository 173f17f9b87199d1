package io.github.camelmarc.camel.internal;

import io.github.camelmarc.record.internal.ByteSink;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.apache.camel.Exchange;
import org.jspecify.annotations.Nullable;

/** Collects output in memory while it is small, and then in a temporary file that not even a crash leaves behind. */
final class Spool extends OutputStream {

    private static final long MOST_IN_MEMORY =
            Math.min(16 << 20, Runtime.getRuntime().maxMemory() / 64);

    private ByteSink memory = new ByteSink(Marshaller.FIRST_BUFFER);
    private @Nullable FileChannel file;

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (file == null && memory.size() + (long) length > MOST_IN_MEMORY) {
            file = FileChannel.open(
                    Files.createTempFile("camel-marc-", ".tmp"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            memory.writeTo(Channels.newOutputStream(file));
            memory = new ByteSink(0);
        }
        if (file == null) {
            memory.put(bytes, offset, offset + length);
            return;
        }
        ByteBuffer buffer = ByteBuffer.wrap(bytes, offset, length);
        while (buffer.hasRemaining()) {
            file.write(buffer);
        }
    }

    boolean isOnDisk() {
        return file != null;
    }

    void writeTo(OutputStream out) throws IOException {
        if (file == null) {
            memory.writeTo(out);
        } else {
            Channels.newInputStream(file.position(0)).transferTo(out);
        }
    }

    /** Returns the output as a message body. A file then belongs to the exchange, and lasts until that is done. */
    Object toBody(Exchange exchange) throws IOException {
        if (file == null) {
            return memory.toByteArray();
        }
        SpooledBody body = new SpooledBody(file, exchange);
        file = null;
        return body;
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
