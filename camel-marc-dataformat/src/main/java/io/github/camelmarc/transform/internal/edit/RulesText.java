package io.github.camelmarc.transform.internal.edit;

import io.github.camelmarc.record.MarcException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Decodes a rules file as the editors of cataloguers save it. */
public final class RulesText {

    private static final int MOST_BYTES = 1 << 20;

    private RulesText() {}

    public static String read(InputStream in, String name) throws IOException {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new MarcException(name + " is larger than 1 MB, the limit for edit rules. Is it the right file?");
        }
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        Charset charset = mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        String decoded = text.flip().toString();
        if (result.isError()) {
            List<String> lines = (decoded + "?").lines().toList();
            throw new MarcException(name + ", line " + lines.size() + ", column "
                    + lines.get(lines.size() - 1).length() + ": the text is not " + charset
                    + ". Save the file as UTF-8.");
        }
        return decoded;
    }
}
