package io.github.camelmarc.camel.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.camel.Exchange;
import org.apache.camel.StreamCache;
import org.apache.camel.util.IOHelper;

/** A large marshalled body. Being a stream cache already, it is not read into memory by Camel's stream caching. */
final class SpooledBody extends InputStream implements StreamCache {

    private final FileChannel file;
    private final long length;
    private final AtomicInteger exchanges;
    private long position;

    SpooledBody(FileChannel file, Exchange exchange) throws IOException {
        this(file, new AtomicInteger(), exchange);
    }

    private SpooledBody(FileChannel file, AtomicInteger exchanges, Exchange exchange) throws IOException {
        this.file = file;
        this.exchanges = exchanges;
        length = file.size();
        exchanges.incrementAndGet();
        Exchanges.whenDone(exchange, done -> {
            if (exchanges.decrementAndGet() == 0) {
                IOHelper.close(file);
            }
        });
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int most) throws IOException {
        if (!file.isOpen()) {
            throw new IOException("The marshalled records were too many for memory, and their temporary file went"
                    + " when the exchange ended. Read the body within the route.");
        }
        int count = file.read(ByteBuffer.wrap(buffer, offset, most), position);
        position += Math.max(count, 0);
        return count;
    }

    @Override
    public int available() {
        return (int) Math.min(length - position, Integer.MAX_VALUE);
    }

    @Override
    public void reset() {
        position = 0;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        transferTo(out);
    }

    @Override
    public StreamCache copy(Exchange exchange) throws IOException {
        return new SpooledBody(file, exchanges, exchange);
    }

    @Override
    public boolean inMemory() {
        return false;
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public long position() {
        return position;
    }
}
