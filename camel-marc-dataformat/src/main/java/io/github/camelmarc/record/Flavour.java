package io.github.camelmarc.record;

import java.util.Locale;

/** The MARC format that gives a record's tags their meaning. */
public enum Flavour {
    /** MARC 21, of any record type. */
    MARC21,
    /** UNIMARC and its close national forms, such as RUSMARC and CNMARC. */
    UNIMARC,
    /** The Chinese MARC format of Taiwan, which descends from UNIMARC. */
    CMARC,
    /** Any other use of ISO 2709, such as danMARC. */
    OTHER;

    /**
     * Returns the flavour with this name, in any case.
     *
     * @throws MarcException if there is none
     */
    public static Flavour named(String name) {
        for (Flavour flavour : values()) {
            if (flavour.name().equalsIgnoreCase(name.replace(" ", "").replace("-", ""))) {
                return flavour;
            }
        }
        throw new MarcException("There is no flavour '" + name + "'. Choose marc21, unimarc, cmarc or other.");
    }

    /** Returns the name as options and headers spell it, such as {@code marc21}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
