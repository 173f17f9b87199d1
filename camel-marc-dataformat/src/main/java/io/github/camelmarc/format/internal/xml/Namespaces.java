package io.github.camelmarc.format.internal.xml;

/** The namespaces of the formats. */
public final class Namespaces {

    public static final String MARCXML = "http://www.loc.gov/MARC21/slim";
    public static final String MARCXCHANGE_1 = "info:lc/xmlns/marcxchange-v1";
    public static final String MARCXCHANGE_2 = "info:lc/xmlns/marcxchange-v2";
    public static final String OAI_MARC = "http://www.openarchives.org/OAI/1.1/oai_marc";

    private Namespaces() {}

    static boolean isMarcXchange(String namespace) {
        return namespace.equals(MARCXCHANGE_1) || namespace.equals(MARCXCHANGE_2);
    }

    static boolean isMarc(String namespace) {
        return namespace.equals(MARCXML) || isMarcXchange(namespace);
    }
}
