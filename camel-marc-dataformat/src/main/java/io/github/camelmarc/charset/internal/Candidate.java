package io.github.camelmarc.charset.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A charset that detection considers.
 *
 * @param charsets the charset and its supersets, of which the first that fits the bytes is taken
 * @param rarity how seldom catalogues use it, in bits
 * @param isOtherAlphabet true for an alphabet that is not Latin, and so has all of its letters beyond ASCII
 */
record Candidate(
        List<MarcCharset> charsets, int rarity, List<Language> languages, boolean isLatin, boolean isOtherAlphabet) {

    private static final String LATIN = "western central turkish baltic vietnamese romanized";

    static final List<Candidate> ALL = Stream.of(
                    of("MARC-8", 2, LATIN),
                    of("ISO-8859-1 windows-1252", 2, "western"),
                    of("windows-1251", 4, "cyrillic"),
                    of("ISO-5426", 5, LATIN),
                    of("Big5 x-windows-950 Big5-HKSCS", 6, "traditional simplified"),
                    of("GBK GB18030", 6, "traditional simplified"),
                    of("windows-1250", 8, "central"),
                    of("ISO-8859-2", 8, "central"),
                    of("KOI8-R", 8, "cyrillic"),
                    of("UTF-8", 8, ""),
                    of("IBM866", 9, "cyrillic"),
                    of("Shift_JIS windows-31j", 9, "japanese"),
                    of("EUC-KR x-windows-949", 9, "korean"),
                    of("windows-1256", 9, "arabic"),
                    of("windows-1255", 9, "hebrew"),
                    of("windows-1253", 9, "greek"),
                    of("windows-1254", 9, "turkish"),
                    of("windows-1257", 10, "baltic"),
                    of("IBM850", 10, "western"),
                    of("EUC-JP", 11, "japanese"),
                    of("x-windows-874", 11, "thai"),
                    of("ISO-8859-5", 12, "cyrillic"),
                    of("ISO-8859-6", 12, "arabic"),
                    of("ISO-8859-15", 12, "western"),
                    of("IBM852", 17, "central"),
                    of("x-MacRoman", 12, "western"),
                    of("x-IBM737", 13, "greek"),
                    of("IBM862", 13, "hebrew"),
                    of("x-MacCyrillic", 15, "cyrillic"),
                    of("ISO-8859-7", 15, "greek"),
                    of("KOI8-U", 15, "cyrillic"))
            // A runtime may be built without the extended charsets.
            .filter(candidate -> !candidate.charsets().isEmpty())
            .toList();

    static Candidate of(String names, int rarity, String languageGroups) {
        List<MarcCharset> charsets = new ArrayList<>();
        for (String name : names.split(" ", -1)) {
            MarcCharset charset = MarcCharset.find(name);
            if (charset != null) {
                charsets.add(charset);
            }
        }
        List<Language> languages = Language.of(languageGroups);
        boolean alphabet = !languageGroups.isEmpty() && !languages.get(0).isIdeographic();
        boolean latin = alphabet && LATIN.contains(languages.get(0).group);
        return new Candidate(charsets, rarity, languages, latin, alphabet && !latin);
    }
}
