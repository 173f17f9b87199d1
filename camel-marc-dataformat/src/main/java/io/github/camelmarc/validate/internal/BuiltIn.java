package io.github.camelmarc.validate.internal;

import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.RecordAccess;
import io.github.camelmarc.validate.internal.Dictionary.Conventions;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The dictionaries under {@code schemas/dictionaries}, each read when it is first needed. */
enum BuiltIn {
    MARC21_BIBLIOGRAPHIC,
    MARC21_AUTHORITY,
    MARC21_HOLDINGS,
    UNIMARC,
    CMARC;

    private static final String BIBLIOGRAPHIC = "bibliographic";
    private static final String AUTHORITY = "authority";
    private static final String HOLDINGS = "holdings";

    private final String text = name().toLowerCase(Locale.ROOT).replace('_', '-');

    // A cache of a value that nobody changes, so a race between threads only repeats work.
    @SuppressWarnings("ImmutableEnumChecker")
    private volatile @Nullable Dictionary dictionary;

    Dictionary dictionary() {
        Dictionary known = dictionary;
        if (known == null) {
            known = TableReader.read(text, this == UNIMARC || this == CMARC ? Conventions.UNIMARC : Conventions.MARC21);
            dictionary = known;
        }
        return known;
    }

    static @Nullable BuiltIn named(String name) {
        for (BuiltIn builtIn : values()) {
            if (builtIn.text.equalsIgnoreCase(name)) {
                return builtIn;
            }
        }
        return null;
    }

    /** Returns the dictionary of a record of this flavour, or null if there is none for its kind. */
    static @Nullable BuiltIn of(MarcRecord record, Flavour flavour) {
        String kind = kind(record, flavour);
        if (kind.equals(BIBLIOGRAPHIC)) {
            return flavour == Flavour.MARC21 ? MARC21_BIBLIOGRAPHIC : flavour == Flavour.CMARC ? CMARC : UNIMARC;
        }
        if (flavour == Flavour.MARC21) {
            return kind.equals(AUTHORITY) ? MARC21_AUTHORITY : kind.equals(HOLDINGS) ? MARC21_HOLDINGS : null;
        }
        return null;
    }

    /** Returns such words as {@code MARC 21 classification records}. */
    static String describe(MarcRecord record, Flavour flavour) {
        return switch (flavour) {
            case MARC21 -> "MARC 21 " + kind(record, flavour) + " records";
            case UNIMARC, CMARC -> flavour.name() + " " + kind(record, flavour) + " records";
            case OTHER -> "records that are not MARC 21, UNIMARC or CMARC";
        };
    }

    private static String kind(MarcRecord record, Flavour flavour) {
        if (flavour == Flavour.OTHER) {
            return "";
        }
        PackedRecord packed = RecordAccess.packed(record);
        char type = (char) packed.leader()[LeaderLayout.TYPE];
        if (flavour == Flavour.MARC21) {
            return switch (type) {
                case 'z' -> AUTHORITY;
                case 'u', 'v', 'x', 'y' -> HOLDINGS;
                case 'w' -> "classification";
                case 'q' -> "community";
                default -> kindWithout("245", record, packed);
            };
        }
        return switch (type) {
            case 'x', 'y', 'z' -> AUTHORITY;
            case 'w' -> "classification";
            default -> kindWithout("200", record, packed);
        };
    }

    /** UNIMARC holdings share their types with books, and a leader may be lost: a record with no title is looked into. */
    private static String kindWithout(String titleTag, MarcRecord record, PackedRecord packed) {
        if (packed.find(titleTag, 0) >= 0) {
            return BIBLIOGRAPHIC;
        }
        String declared = record.type().orElse("").toLowerCase(Locale.ROOT);
        return switch (declared) {
            case AUTHORITY, HOLDINGS, "classification", "community" -> declared;
            default -> packed.find("004", 0) >= 0 ? HOLDINGS : BIBLIOGRAPHIC;
        };
    }

    @Override
    public String toString() {
        return text;
    }
}
