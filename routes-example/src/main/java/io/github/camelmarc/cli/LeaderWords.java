package io.github.camelmarc.cli;

import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcRecord;

/** Plain words for a record's flavour, type and status. */
final class LeaderWords {

    private LeaderWords() {}

    static String flavour(Flavour flavour) {
        return flavour == Flavour.MARC21 ? "MARC 21" : flavour == Flavour.OTHER ? "other" : flavour.name();
    }

    static String status(MarcRecord record) {
        char status = record.leader().status();
        String words = switch (status) {
            case 'n' -> "new";
            case 'c' -> "corrected";
            case 'd', 's', 'x' -> "deleted";
            case 'a' -> "raised in encoding level";
            case 'p' -> "raised from prepublication";
            default -> "other";
        };
        return words + " (" + status + ")";
    }

    static String type(MarcRecord record) {
        char type = record.leader().type();
        char level = record.leader().level();
        String words = record.flavour() == Flavour.MARC21 ? marc21Type(type) : unimarcType(type);
        if (words.equals("text")) {
            words = level == 'm' ? "book" : level == 's' ? "serial" : level == 'a' || level == 'b' ? "article" : words;
        }
        return words + " (" + (type + "" + level).stripTrailing() + ")";
    }

    private static String marc21Type(char type) {
        return switch (type) {
            case 't' -> "manuscript";
            case 'm' -> "computer file";
            case 'o' -> "kit";
            case 'p' -> "mixed materials";
            case 'u', 'v', 'x', 'y' -> "holdings";
            case 'z' -> "authority";
            case 'w' -> "classification";
            case 'q' -> "community information";
            default -> commonType(type);
        };
    }

    private static String unimarcType(char type) {
        return switch (type) {
            case 'b' -> "manuscript";
            case 'l' -> "electronic resource";
            case 'm' -> "multimedia";
            case 'x', 'y', 'z' -> "authority";
            default -> commonType(type);
        };
    }

    private static String commonType(char type) {
        return switch (type) {
            case 'a' -> "text";
            case 'c', 'd' -> "notated music";
            case 'e', 'f' -> "map";
            case 'g' -> "projected medium";
            case 'i' -> "spoken recording";
            case 'j' -> "music recording";
            case 'k' -> "picture";
            case 'r' -> "object";
            default -> "other";
        };
    }
}
