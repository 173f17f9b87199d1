package io.github.camelmarc.camel;

/** The data format {@code iso2709}, which reads and writes ISO 2709, of any MARC flavour. */
public final class Iso2709DataFormat extends MarcDataFormat {

    /** Creates the data format with default options. */
    public Iso2709DataFormat() {
        super("iso2709");
    }
}
