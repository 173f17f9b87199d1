package io.github.camelmarc.camel;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import org.apache.camel.spi.UriParam;
import org.apache.camel.spi.UriParams;
import org.jspecify.annotations.Nullable;

/**
 * Every {@link MarcOption} as a bean property, so that Camel and Spring can bind it from URIs, YAML and properties. A
 * property that is null has its default. Values are checked when the route starts.
 */
@UriParams
public class MarcConfiguration {

    @UriParam(
            label = "read",
            enums = "iso2709,marcxml,marcxchange,json,jsonl,mrk,aleph,line,oai-marc,cmarcxml,tagxml,dc")
    private @Nullable String from;

    @UriParam(label = "read")
    private @Nullable String charset;

    @UriParam(label = "read", enums = "marc21,unimarc,cmarc,other")
    private @Nullable String flavour;

    @UriParam(label = "read")
    private @Nullable Boolean strict;

    @UriParam(label = "read")
    private @Nullable Integer threads;

    @UriParam(
            label = "write",
            enums =
                    "iso2709,marcxml,marcxchange,json,jsonl,mrk,aleph,line,oai-marc,cmarcxml,tagxml,dc,mods,tei,html,csv")
    private @Nullable String to;

    @UriParam(label = "write")
    private @Nullable String toCharset;

    @UriParam(label = "write", enums = "none,nfc,nfd")
    private @Nullable String normalize;

    @UriParam(label = "write")
    private @Nullable Boolean compact;

    @UriParam(label = "write")
    private @Nullable String prefix;

    @UriParam(label = "write", enums = "reject,split")
    private @Nullable String oversize;

    @UriParam(label = "write", enums = "auto,1,2")
    private @Nullable String marcxchangeVersion;

    @UriParam(label = "write")
    private @Nullable String columns;

    @UriParam(label = "transform")
    private @Nullable String where;

    @UriParam(label = "transform")
    private @Nullable String edit;

    @UriParam(label = "transform")
    private @Nullable String xslt;

    @UriParam(label = "transform")
    private @Nullable Boolean xsltNetwork;

    @UriParam(label = "transform", enums = "marc21,unimarc,cmarc")
    private @Nullable String toFlavour;

    @UriParam(label = "transform")
    private @Nullable Boolean keepUnmapped;

    @UriParam(label = "transform")
    private @Nullable String mappings;

    @UriParam(label = "validate", enums = "schema,tagging,content")
    private @Nullable String level;

    @UriParam(label = "validate")
    private @Nullable String dictionary;

    @UriParam(label = "validate")
    private @Nullable String overlay;

    @UriParam(label = "validate")
    private @Nullable String xsd;

    @UriParam(label = "validate")
    private @Nullable String severities;

    @UriParam(label = "validate", enums = "info,warning,error,none")
    private @Nullable String failOn;

    public @Nullable String getFrom() {
        return from;
    }

    /** The format to read. Detected by default. */
    public void setFrom(@Nullable String from) {
        this.from = from;
    }

    public @Nullable String getCharset() {
        return charset;
    }

    /** The charset to read. Detected for each record by default. */
    public void setCharset(@Nullable String charset) {
        this.charset = charset;
    }

    public @Nullable String getFlavour() {
        return flavour;
    }

    /** The flavour of the input. Detected for each record by default. */
    public void setFlavour(@Nullable String flavour) {
        this.flavour = flavour;
    }

    public @Nullable Boolean getStrict() {
        return strict;
    }

    /** Rejects a record that needs a repair. */
    public void setStrict(@Nullable Boolean strict) {
        this.strict = strict;
    }

    public @Nullable Integer getThreads() {
        return threads;
    }

    /** How many threads parse, keeping the order: 1 by default, and 0 for one a processor. */
    public void setThreads(@Nullable Integer threads) {
        this.threads = threads;
    }

    public @Nullable String getTo() {
        return to;
    }

    /** The format to write: marcxml by default. */
    public void setTo(@Nullable String to) {
        this.to = to;
    }

    public @Nullable String getToCharset() {
        return toCharset;
    }

    /** The charset to write: UTF-8 by default. */
    public void setToCharset(@Nullable String toCharset) {
        this.toCharset = toCharset;
    }

    public @Nullable String getNormalize() {
        return normalize;
    }

    /** The Unicode normalization of what is written: none by default. */
    public void setNormalize(@Nullable String normalize) {
        this.normalize = normalize;
    }

    public @Nullable Boolean getCompact() {
        return compact;
    }

    /** Writes XML and JSON with no indentation. */
    public void setCompact(@Nullable Boolean compact) {
        this.compact = compact;
    }

    public @Nullable String getPrefix() {
        return prefix;
    }

    /** The namespace prefix of XML output. */
    public void setPrefix(@Nullable String prefix) {
        this.prefix = prefix;
    }

    public @Nullable String getOversize() {
        return oversize;
    }

    /** What happens to a record that is too long for ISO 2709: reject by default. */
    public void setOversize(@Nullable String oversize) {
        this.oversize = oversize;
    }

    public @Nullable String getMarcxchangeVersion() {
        return marcxchangeVersion;
    }

    /** The version of MarcXchange to write: auto by default. */
    public void setMarcxchangeVersion(@Nullable String marcxchangeVersion) {
        this.marcxchangeVersion = marcxchangeVersion;
    }

    public @Nullable String getColumns() {
        return columns;
    }

    /** The columns of CSV output, as MARCspecs. */
    public void setColumns(@Nullable String columns) {
        this.columns = columns;
    }

    public @Nullable String getWhere() {
        return where;
    }

    /** A MARCspec that a record must match to pass. */
    public void setWhere(@Nullable String where) {
        this.where = where;
    }

    public @Nullable String getEdit() {
        return edit;
    }

    /** A file of edit rules. */
    public void setEdit(@Nullable String edit) {
        this.edit = edit;
    }

    public @Nullable String getXslt() {
        return xslt;
    }

    /** An XSLT stylesheet to run on the MARCXML of each record. */
    public void setXslt(@Nullable String xslt) {
        this.xslt = xslt;
    }

    public @Nullable Boolean getXsltNetwork() {
        return xsltNetwork;
    }

    /** Lets the stylesheet read from the network. */
    public void setXsltNetwork(@Nullable Boolean xsltNetwork) {
        this.xsltNetwork = xsltNetwork;
    }

    public @Nullable String getToFlavour() {
        return toFlavour;
    }

    /** The flavour to convert to. */
    public void setToFlavour(@Nullable String toFlavour) {
        this.toFlavour = toFlavour;
    }

    public @Nullable Boolean getKeepUnmapped() {
        return keepUnmapped;
    }

    /** Keeps in field 886 what a conversion between flavours cannot map. */
    public void setKeepUnmapped(@Nullable Boolean keepUnmapped) {
        this.keepUnmapped = keepUnmapped;
    }

    public @Nullable String getMappings() {
        return mappings;
    }

    /** A folder of mapping tables that replace the built-in ones of the same names. */
    public void setMappings(@Nullable String mappings) {
        this.mappings = mappings;
    }

    public @Nullable String getLevel() {
        return level;
    }

    /** How deep to validate: content by default. */
    public void setLevel(@Nullable String level) {
        this.level = level;
    }

    public @Nullable String getDictionary() {
        return dictionary;
    }

    /** The name of a built-in dictionary, an Avram file or a tag-named XSD. */
    public void setDictionary(@Nullable String dictionary) {
        this.dictionary = dictionary;
    }

    public @Nullable String getOverlay() {
        return overlay;
    }

    /** An Avram file to lay over the dictionary. */
    public void setOverlay(@Nullable String overlay) {
        this.overlay = overlay;
    }

    public @Nullable String getXsd() {
        return xsd;
    }

    /** An XSD for XML input, in place of the built-in one. */
    public void setXsd(@Nullable String xsd) {
        this.xsd = xsd;
    }

    public @Nullable String getSeverities() {
        return severities;
    }

    /** Other severities for validation rules, such as undefinedField=warning,invalidIsbn=off. */
    public void setSeverities(@Nullable String severities) {
        this.severities = severities;
    }

    public @Nullable String getFailOn() {
        return failOn;
    }

    /** The least severity of a finding that rejects its record: none by default. */
    public void setFailOn(@Nullable String failOn) {
        this.failOn = failOn;
    }

    MarcOptions toOptions() {
        MarcOptions options = MarcOptions.defaults();
        for (MarcOption option : MarcOption.values()) {
            Object value = valueOf(option);
            options = value == null ? options : options.with(option, value.toString());
        }
        return options;
    }

    private @Nullable Object valueOf(MarcOption option) {
        return switch (option) {
            case FROM -> from;
            case CHARSET -> charset;
            case FLAVOUR -> flavour;
            case STRICT -> strict;
            case THREADS -> threads;
            case TO -> to;
            case TO_CHARSET -> toCharset;
            case NORMALIZE -> normalize;
            case COMPACT -> compact;
            case PREFIX -> prefix;
            case OVERSIZE -> oversize;
            case MARCXCHANGE_VERSION -> marcxchangeVersion;
            case COLUMNS -> columns;
            case WHERE -> where;
            case EDIT -> edit;
            case XSLT -> xslt;
            case XSLT_NETWORK -> xsltNetwork;
            case TO_FLAVOUR -> toFlavour;
            case KEEP_UNMAPPED -> keepUnmapped;
            case MAPPINGS -> mappings;
            case LEVEL -> level;
            case DICTIONARY -> dictionary;
            case OVERLAY -> overlay;
            case XSD -> xsd;
            case SEVERITIES -> severities;
            case FAIL_ON -> failOn;
        };
    }
}
