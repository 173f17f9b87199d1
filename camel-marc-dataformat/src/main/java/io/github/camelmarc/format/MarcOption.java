package io.github.camelmarc.format;

/**
 * The options. Each has one name, its {@link #key()}, in Java, YAML, properties and URIs; the command line spells it
 * with hyphens ({@code toCharset} is {@code --to-charset}).
 */
public enum MarcOption {
    /** The format to read. Detected by default. */
    FROM("from"),
    /** The charset to read. Detected for each record by default. */
    CHARSET("charset"),
    /** The flavour of the input: {@code marc21}, {@code unimarc}, {@code cmarc} or {@code other}. */
    FLAVOUR("flavour"),
    /** Rejects a record that needs a repair. False by default. */
    STRICT("strict"),
    /** How many threads parse; 0 means one for each processor. Order is kept. 1 by default. */
    THREADS("threads"),

    /** The format to write. {@code marcxml} by default. */
    TO("to"),
    /** The charset to write. UTF-8 by default. */
    TO_CHARSET("toCharset"),
    /** Normalizes the text that is written: {@code nfc}, {@code nfd} or, by default, {@code none}. */
    NORMALIZE("normalize"),
    /** Writes XML and JSON with no indentation, a record a line. False by default. */
    COMPACT("compact"),
    /** The namespace prefix of XML output. None by default. */
    PREFIX("prefix"),
    /** What happens to a record that is too long for ISO 2709: {@code reject}, the default, or {@code split}. */
    OVERSIZE("oversize"),
    /** The version of MarcXchange to write: {@code 1}, {@code 2} or, by default, {@code auto}. */
    MARCXCHANGE_VERSION("marcxchangeVersion"),
    /** The columns of CSV output, as MARCspecs. */
    COLUMNS("columns"),

    /** A MARCspec that a record must match to pass. */
    WHERE("where"),
    /** A file of edit rules. */
    EDIT("edit"),
    /** An XSLT stylesheet to run on each record's MARCXML. */
    XSLT("xslt"),
    /** Lets a stylesheet read from the network. False by default. */
    XSLT_NETWORK("xsltNetwork"),
    /** The flavour to convert to: {@code marc21}, {@code unimarc} or {@code cmarc}. */
    TO_FLAVOUR("toFlavour"),
    /** Keeps in field 886 what a conversion between flavours cannot map. False by default. */
    KEEP_UNMAPPED("keepUnmapped"),
    /** A folder of mapping tables that take the place of the built-in ones of the same names. */
    MAPPINGS("mappings"),

    /** How deep to validate: {@code schema}, {@code tagging} or, by default, {@code content}. */
    LEVEL("level"),
    /** A built-in dictionary's name, an Avram file or a tag-named XSD. Chosen for each record by default. */
    DICTIONARY("dictionary"),
    /** An Avram file to lay over the dictionary. */
    OVERLAY("overlay"),
    /** An XSD for XML input, in place of the built-in one. */
    XSD("xsd"),
    /** Other severities for validation rules, such as {@code undefinedField=warning,invalidIsbn=off}. */
    SEVERITIES("severities"),
    /** The least severity that fails a record: {@code info}, {@code warning}, {@code error} or {@code none}. */
    FAIL_ON("failOn");

    private final String key;

    MarcOption(String key) {
        this.key = key;
    }

    /** Returns the option's name, such as {@code toCharset}. */
    public String key() {
        return key;
    }
}
