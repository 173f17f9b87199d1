package io.github.camelmarc.camel;

import io.github.camelmarc.camel.internal.Gatherer;
import io.github.camelmarc.camel.internal.Operation;
import io.github.camelmarc.camel.internal.RecordProcessor;
import io.github.camelmarc.camel.internal.Steps;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.MarcException;
import org.apache.camel.Category;
import org.apache.camel.Consumer;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;
import org.apache.camel.Producer;
import org.apache.camel.spi.Metadata;
import org.apache.camel.spi.UriEndpoint;
import org.apache.camel.spi.UriParam;
import org.apache.camel.spi.UriPath;
import org.apache.camel.support.DefaultEndpoint;
import org.apache.camel.support.DefaultProducer;
import org.jspecify.annotations.Nullable;

/** Validate, edit, transform, convert and gather MARC records. */
@UriEndpoint(
        firstVersion = "1.0.0",
        scheme = "marc",
        title = "MARC",
        syntax = "marc:operation",
        producerOnly = true,
        remote = false,
        category = {Category.TRANSFORMATION, Category.VALIDATION},
        headersClass = MarcHeaders.class)
public final class MarcEndpoint extends DefaultEndpoint {

    @UriPath(description = "What to do with the records.", enums = "validate,edit,xslt,convert,gather")
    @Metadata(required = true)
    private final String operation;

    @UriParam
    private final MarcConfiguration configuration = new MarcConfiguration();

    @UriParam(label = "gather")
    private @Nullable String directory;

    @UriParam(label = "gather")
    private @Nullable String fileName;

    private final MarcComponent component;
    private @Nullable Processor processor;

    MarcEndpoint(String uri, MarcComponent component, String operation) {
        super(uri, component);
        this.component = component;
        this.operation = operation;
    }

    /** Returns the operation that the URI names. */
    public String getOperation() {
        return operation;
    }

    /** Returns the options that the URI sets. */
    public MarcConfiguration getConfiguration() {
        return configuration;
    }

    public @Nullable String getDirectory() {
        return directory;
    }

    /** The folder that gather writes to. */
    public void setDirectory(@Nullable String directory) {
        this.directory = directory;
    }

    public @Nullable String getFileName() {
        return fileName;
    }

    /** The file that gather writes, as a Simple expression. By default the name of the input plus an extension. */
    public void setFileName(@Nullable String fileName) {
        this.fileName = fileName;
    }

    @Override
    public boolean isRemote() {
        return false;
    }

    @Override
    public Producer createProducer() {
        Processor work = processor();
        return new DefaultProducer(this) {
            @Override
            public void process(Exchange exchange) throws Exception {
                work.process(exchange);
            }
        };
    }

    @Override
    public Consumer createConsumer(Processor next) {
        throw new UnsupportedOperationException("A route cannot start at marc:. Read with file: and unmarshal.");
    }

    /** Compiling here, and not with the producer, makes a wrong option fail at start-up however the URI is used. */
    @Override
    protected void doStart() throws Exception {
        super.doStart();
        processor();
    }

    private synchronized Processor processor() {
        if (processor == null) {
            Operation chosen = Operation.named(operation);
            MarcOptions options = chosen.options(component.getConfiguration().toOptions(), configuration.toOptions());
            if (chosen == Operation.GATHER) {
                processor = new Gatherer(getCamelContext(), new Steps(options), directory, fileName);
            } else if (directory == null && fileName == null) {
                processor = new RecordProcessor(chosen, options);
            } else {
                throw new MarcException("The options 'directory' and 'fileName' belong to marc:gather.");
            }
        }
        return processor;
    }
}
