package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import java.util.List;

/** Makes MARC records of Dublin Core. An implementation is public, with a constructor that takes nothing. */
public interface DublinCoreMapping {

    /** A child of {@code oai_dc:dc}: its local name, such as {@code title}, and its untrimmed text. */
    record Element(String name, String value) {}

    /** Maps the elements of one description, in their order. Several threads call it at once. */
    interface Mapper {
        MarcRecord toMarc(List<Element> elements, Problems problems) throws RecordFault;
    }

    /** Returns a mapper, or throws {@code MarcException} if the options name tables that cannot be read. */
    Mapper mapper(MarcOptions options);
}
