package io.github.camelmarc.cli;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;

/** Shows on a terminal how much of the input has been read. Work that ends within a second shows nothing. */
final class ProgressBar {

    private static final long FIRST_DELAY_NANOS = 1_000_000_000L;
    private static final long INTERVAL_NANOS = 100_000_000L;
    private static final int WIDTH = 30;
    private static final double MEGABYTE = 1e6;

    private final long total;
    private final Console console;
    private final long started = System.nanoTime();
    private long nextDrawing = started + FIRST_DELAY_NANOS;
    private long done;

    /** The total is 0 if it is not known. */
    ProgressBar(long total, Console console) {
        this.total = total;
        this.console = console;
    }

    InputStream watch(InputStream source) {
        if (!console.terminal()) {
            return source;
        }
        return new FilterInputStream(source) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                advance(Math.max(count, 0));
                return count;
            }
        };
    }

    private void advance(int count) {
        done += count;
        long now = System.nanoTime();
        if (now - nextDrawing >= 0) {
            nextDrawing = now + INTERVAL_NANOS;
            console.err().print("\r" + render(done, total, (now - started) / 1e9) + "\033[K");
        }
    }

    static String render(long done, long total, double seconds) {
        String amount = String.format(Locale.ROOT, "%.0f MB, %.0f MB/s", done / MEGABYTE, done / MEGABYTE / seconds);
        if (done == 0 || done > total) {
            return amount;
        }
        int filled = (int) (WIDTH * done / total);
        long left = Math.round(seconds * (total - done) / done);
        return "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + 100 * done / total + "%  " + amount + ", "
                + left + " s left";
    }
}
