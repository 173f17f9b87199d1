package io.github.camelmarc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.camelmarc.format.internal.Format;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** Does each common job once in memory, so that the launcher can put the classes that they load into an archive. */
final class WarmUp {

    private static final String RECORD = """
            =LDR  00000nam a2200000   4500
            =001  1
            =008  200101s2020    xx            000 0 fre d
            =245  00$aCaf\u00e9
            """;

    private WarmUp() {}

    public static void main(String[] arguments) {
        byte[] text = RECORD.getBytes(UTF_8);
        for (String format : Format.names()) {
            byte[] written = run(text, "convert", "--to", format);
            run(written, "convert", "--to", "marcxml");
        }
        byte[] legacy = run(text, "convert", "--to", "iso2709", "--to-charset", "MARC-8", "--where", "245");
        run(legacy, "inspect");
        run(legacy, "validate");
    }

    private static byte[] run(byte[] input, String... arguments) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
        Main.run(arguments, new Console(new ByteArrayInputStream(input), output, nowhere, false));
        return output.toByteArray();
    }
}
