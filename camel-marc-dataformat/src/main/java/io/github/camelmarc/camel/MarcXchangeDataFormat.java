package io.github.camelmarc.camel;

/** The data format {@code marcxchange}, which reads and writes MarcXchange (ISO 25577). */
public final class MarcXchangeDataFormat extends MarcDataFormat {

    /** Creates the data format with default options. */
    public MarcXchangeDataFormat() {
        super("marcxchange");
    }
}
