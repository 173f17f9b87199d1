package io.github.camelmarc.camel;

/** The data format {@code marcxml}, which reads and writes MARCXML. */
public final class MarcXmlDataFormat extends MarcDataFormat {

    /** Creates the data format with default options. */
    public MarcXmlDataFormat() {
        super("marcxml");
    }
}
