package io.github.camelmarc.transform.internal.xslt;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.transform.internal.Locations;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Map;
import java.util.Objects;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;

/** A compiled stylesheet. Only its implementation names Saxon's classes, since Saxon is optional. */
public interface Stylesheet {

    /** Compiles the given stylesheet, or else the one that the options name. Throws {@link MarcException}. */
    static Stylesheet compile(MarcOptions options, @Nullable Source given) {
        try {
            Class.forName("net.sf.saxon.s9api.Processor", false, Stylesheet.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new MarcException(
                    "XSLT needs Saxon-HE, which is not on the class path. Add the dependency net.sf.saxon:Saxon-HE,"
                            + " version 12.",
                    e);
        }
        if (given != null) {
            return new SaxonStylesheet(
                    given, Objects.requireNonNullElse(given.getSystemId(), "the stylesheet"), options);
        }
        String location = options.get(MarcOption.XSLT).orElseThrow();
        URI uri = Locations.find(location, "stylesheet");
        try (InputStream in = Locations.open(uri)) {
            return new SaxonStylesheet(new StreamSource(in, uri.toString()), location, options);
        } catch (IOException e) {
            throw new MarcException("The stylesheet '" + location + "' cannot be read: " + e.getMessage(), e);
        }
    }

    /** Returns what messages call the stylesheet. */
    String name();

    /** Returns an attribute of {@code xsl:output}, such as {@code method}. */
    @Nullable
    String declared(String property);

    /** Runs on one record's MARCXML. {@code serialization} overrides attributes of {@code xsl:output}. */
    String run(MarcRecord record, Map<String, String> serialization, Problems problems) throws RecordFault;
}
