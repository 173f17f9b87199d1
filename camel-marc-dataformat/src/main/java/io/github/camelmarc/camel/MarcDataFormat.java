package io.github.camelmarc.camel;

import io.github.camelmarc.camel.internal.Marshaller;
import io.github.camelmarc.camel.internal.Steps;
import io.github.camelmarc.camel.internal.Unmarshaller;
import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Format;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.camel.Exchange;
import org.apache.camel.spi.Configurer;
import org.apache.camel.spi.DataFormat;
import org.apache.camel.spi.DataFormatName;
import org.jspecify.annotations.Nullable;

/**
 * The data format {@code marc}, which reads any format and writes the one of option {@code to}. One instance serves
 * any number of routes and threads.
 *
 * <pre>{@code
 * from("file:inbox").unmarshal("marc").split(body()).streaming().marshal("marcxml").to("jms:records");
 * }</pre>
 *
 * <p>{@code unmarshal} gives a lazy {@code Iterable} of {@link io.github.camelmarc.record.MarcEntry}. {@code marshal}
 * takes one record, or any {@code Iterable}, {@code Iterator} or {@code Stream} of them.
 */
@Configurer(extended = true)
public class MarcDataFormat extends MarcConfiguration implements DataFormat, DataFormatName {

    private record Compiled(Steps steps, Marshaller marshaller) {}

    private final String name;
    private volatile @Nullable Compiled compiled;

    /** Creates the data format with default options. */
    public MarcDataFormat() {
        name = "marc";
    }

    /** Creates a data format that reads and writes the format of this name. */
    protected MarcDataFormat(String format) {
        name = format;
        setTo(format);
        if (Format.named(format).isReadable()) {
            setFrom(format);
        }
    }

    @Override
    public String getDataFormatName() {
        return name;
    }

    @Override
    public void marshal(Exchange exchange, @Nullable Object body, OutputStream stream) throws IOException {
        compiled().marshaller().marshal(exchange, body, stream);
    }

    @Override
    public Object unmarshal(Exchange exchange, InputStream stream) throws IOException {
        return unmarshal(exchange, (Object) stream);
    }

    @Override
    public Object unmarshal(Exchange exchange, Object body) throws IOException {
        if (!name.equals("marc") && getFrom() == null) {
            Format.named(name).input();
        }
        return Unmarshaller.unmarshal(exchange, body, compiled().steps());
    }

    /** Checks the options, and compiles the specs, rules and stylesheets that they name. */
    @Override
    public synchronized void start() {
        // Routes that use a data format by name share it, and each of them starts it.
        MarcOptions options = toOptions();
        Compiled known = compiled;
        if (known == null || !known.steps().options().equals(options)) {
            Steps steps = new Steps(options);
            // Bytes that are marshalled are seldom in the format that this data format reads.
            compiled = new Compiled(steps, new Marshaller(steps, options.with(MarcOption.FROM, null)));
        }
    }

    /** Does nothing, since another route may still use this instance, and it holds nothing that needs closing. */
    @Override
    public void stop() {}

    private Compiled compiled() {
        Compiled known = compiled;
        if (known == null) {
            start();
            return compiled();
        }
        return known;
    }

    @Override
    public String toString() {
        return name;
    }
}
