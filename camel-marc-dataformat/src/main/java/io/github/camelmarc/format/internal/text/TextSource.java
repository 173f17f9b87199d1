package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.charset.internal.MarcCharset;
import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.ByteWindow;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.format.internal.Frame;
import io.github.camelmarc.format.internal.RecordParser;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.RecordFault;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Text input as bytes in which ASCII is itself, with a count of lines. Places count from the first unread byte. */
public final class TextSource {

    public static final int BYTE_ORDER_MARK_LENGTH = 3;

    private final ByteWindow window;
    private final @Nullable Charset transcodedFrom;
    private long line = 1;
    private boolean afterReturn;

    private TextSource(InputStream in, @Nullable Charset transcodedFrom) {
        this.window = new ByteWindow(transcodedFrom == null ? in : new Transcoding(in, transcodedFrom));
        this.transcodedFrom = transcodedFrom;
    }

    /** With {@code backslashMatters}, a chosen charset such as Big5, whose second bytes can be one, is decoded first. */
    public static TextSource open(InputStream in, MarcOptions options, boolean backslashMatters) throws IOException {
        byte[] head = in.readNBytes(Transcoding.SNIFFED_BYTES);
        Charset charset = Transcoding.sniff(head);
        MarcCharset chosen = chosenLegacyCharset(options);
        Charset named = chosen == null ? null : chosen.jvmCharset();
        if (charset == null && named != null) {
            boolean multibyte = !named.canEncode() || named.newEncoder().maxBytesPerChar() > 1;
            charset = !Transcoding.extendsAscii(named) || (backslashMatters && multibyte) ? named : null;
        }
        PushbackInputStream whole = new PushbackInputStream(in, Transcoding.SNIFFED_BYTES);
        whole.unread(head);
        return new TextSource(whole, charset);
    }

    /** Returns the charset that the user chose, unless it is UTF-8. */
    public static @Nullable MarcCharset chosenLegacyCharset(MarcOptions options) {
        String name = options.get(MarcOption.CHARSET).orElse(null);
        MarcCharset charset = name == null ? null : MarcCharset.named(name);
        return charset == null || charset.isUtf8() ? null : charset;
    }

    /** Returns the first bytes of an input as a framer would see them. */
    public static byte[] narrow(byte[] head) {
        Charset wide = Transcoding.sniff(head);
        return wide == null ? head : new String(head, wide).getBytes(StandardCharsets.UTF_8);
    }

    public static boolean hasByteOrderMark(byte[] bytes, int at, int end) {
        return at + BYTE_ORDER_MARK_LENGTH <= end
                && bytes[at] == (byte) 0xEF
                && bytes[at + 1] == (byte) 0xBB
                && bytes[at + 2] == (byte) 0xBF;
    }

    /** Returns the index of the first CR or LF, or {@code end}. */
    static int lineEnd(byte[] bytes, int start, int end) {
        int at = start;
        for (; at + Long.BYTES <= end; at += Long.BYTES) {
            long word = Bytes.word(bytes, at);
            long marks = Bytes.markEqual(word, '\n') | Bytes.markEqual(word, '\r');
            if (marks != 0) {
                return at + Bytes.firstMarked(marks);
            }
        }
        while (at < end && bytes[at] != '\n' && bytes[at] != '\r') {
            at++;
        }
        return at;
    }

    public ByteWindow window() {
        return window;
    }

    public TextDecoding decoding() {
        return new TextDecoding(transcodedFrom);
    }

    /** Returns the byte at a place, or -1 past the end of the input. */
    public int at(int place) throws IOException {
        return place < window.available() || window.fill(place + 1)
                ? window.bytes()[window.start() + place] & 0xFF
                : -1;
    }

    public boolean hasByteOrderMark(int place) throws IOException {
        return at(place) == 0xEF && at(place + 1) == 0xBB && at(place + 2) == 0xBF;
    }

    public void skip(int count) {
        byte[] bytes = window.bytes();
        int start = window.start();
        int end = start + count;
        for (int at = lineEnd(bytes, start, end); at < end; at = lineEnd(bytes, at + 1, end)) {
            boolean secondOfPair = bytes[at] == '\n' && (at == start ? afterReturn : bytes[at - 1] == '\r');
            line += secondOfPair ? 0 : 1;
        }
        afterReturn = count == 0 ? afterReturn : bytes[end - 1] == '\r';
        window.skip(count);
    }

    /** Makes a frame of the next bytes, and passes over them. */
    public Frame take(Format format, int count, RecordParser parser) {
        Frame frame = new Frame(format, copy(count), offset(), line, parser);
        skip(count);
        return frame;
    }

    /** Makes a rejection of the next bytes, and leaves them unread. */
    public Frame reject(Format format, int count, RecordFault fault) {
        return Frame.rejected(format, copy(count), offset(), line, fault);
    }

    private byte[] copy(int count) {
        return Arrays.copyOfRange(window.bytes(), window.start(), window.start() + count);
    }

    private long offset() {
        return transcodedFrom == null ? window.offset() : -1;
    }
}
