package io.github.camelmarc.camel;

import io.github.camelmarc.camel.internal.Headers;
import io.github.camelmarc.record.MarcEntry;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.camel.spi.Metadata;

/**
 * The names of the message headers. All but {@link #FINDINGS} are strings or numbers, so they become JMS properties
 * that a plain client can select on. A header with nothing to say is absent.
 */
public final class MarcHeaders {

    /** The name of the body's format after {@code marshal}; before that, the format that the record was read in. */
    @Metadata(javaType = "String")
    public static final String FORMAT = "MarcFormat";

    /** Field 001. */
    @Metadata(javaType = "String")
    public static final String CONTROL_NUMBER = "MarcControlNumber";

    /** The record status, leader/05, as a string. */
    @Metadata(javaType = "String")
    public static final String STATUS = "MarcStatus";

    /** The type of record, leader/06, as a string. */
    @Metadata(javaType = "String")
    public static final String TYPE = "MarcType";

    /** The flavour: {@code marc21}, {@code unimarc}, {@code cmarc} or {@code other}. */
    @Metadata(javaType = "String")
    public static final String FLAVOUR = "MarcFlavour";

    /** The name of the input, usually a file name. */
    @Metadata(javaType = "String")
    public static final String SOURCE = "MarcSource";

    /** The record's place in its input, a {@code Long} from 1. */
    @Metadata(javaType = "Long")
    public static final String POSITION = "MarcPosition";

    /** The codes of the repairs and warnings that reading, transforming and writing gave, joined by commas. */
    @Metadata(javaType = "String")
    public static final String PROBLEMS = "MarcProblems";

    /** The stable code of a rejection. */
    @Metadata(javaType = "String")
    public static final String REJECTION_CODE = "MarcRejectionCode";

    /** The place and the reason of a rejection, for a person to read. */
    @Metadata(javaType = "String")
    public static final String REJECTION_REASON = "MarcRejectionReason";

    /** What {@code marc:validate} found, as a list of findings. */
    @Metadata(javaType = "List<Finding>")
    public static final String FINDINGS = "MarcFindings";

    /** The worst severity that {@code marc:validate} found: {@code none}, {@code info}, {@code warning} or {@code error}. */
    @Metadata(javaType = "String")
    public static final String SEVERITY = "MarcSeverity";

    /** How many records a marshalled collection holds, a {@code Long}. */
    @Metadata(javaType = "Long")
    public static final String DELIVERED = "MarcDelivered";

    /** How many records were left out of a marshalled collection by {@code where} or an edit rule, a {@code Long}. */
    @Metadata(javaType = "Long")
    public static final String FILTERED = "MarcFiltered";

    /** How many records of a marshalled collection went to the error handler instead, a {@code Long}. */
    @Metadata(javaType = "Long")
    public static final String REJECTED = "MarcRejected";

    private MarcHeaders() {}

    /** Returns, in a new map, the headers of a message whose body is this record or rejection in the given format. */
    public static Map<String, Object> of(MarcEntry entry, String format) {
        Map<String, Object> headers = new LinkedHashMap<>();
        Headers.describe(entry, headers);
        headers.put(FORMAT, format);
        return headers;
    }
}
