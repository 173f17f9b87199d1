package io.github.camelmarc.transform.internal.crosswalk.engine;

import static java.lang.Character.UnicodeScript.COMMON;
import static java.lang.Character.UnicodeScript.HANGUL;
import static java.lang.Character.UnicodeScript.HIRAGANA;
import static java.lang.Character.UnicodeScript.INHERITED;
import static java.lang.Character.UnicodeScript.KATAKANA;
import static java.lang.Character.UnicodeScript.LATIN;

import java.lang.Character.UnicodeScript;
import java.util.EnumMap;
import java.util.Map;

/**
 * Names the script of a field by its ISO 15924 code. The text decides, not $6: that knows six scripts, has one code for
 * Chinese, Japanese and Korean, and is often left out.
 */
final class Scripts {

    private static final Map<UnicodeScript, String> CODES = new EnumMap<>(UnicodeScript.class);

    static {
        // The JDK knows each script by its code, but does not give the code.
        String codes = "Arab Armn Bali Beng Bopo Cans Cher Copt Cyrl Deva Ethi Geor Glag Goth Grek Gujr Guru Hani Hebr"
                + " Java Khmr Knda Laoo Latn Mlym Mong Mymr Nkoo Orya Runr Sinh Syrc Taml Telu Tfng Thaa Thai Tibt Yiii";
        for (String code : codes.split(" ", -1)) {
            CODES.put(UnicodeScript.forName(code), code);
        }
    }

    private Scripts() {}

    /** Any other script wins over Latin, in which qualifiers and relators are written. */
    static String of(Scope scope) {
        String text = Values.spaced(Scope.of(scope.source(), scope.field()), SourceField.LETTERS);
        UnicodeScript found = COMMON;
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            int character = text.codePointAt(at);
            UnicodeScript script =
                    !Character.isLetter(character) ? COMMON : character < 0x80 ? LATIN : UnicodeScript.of(character);
            if (script == HIRAGANA || script == KATAKANA || script == HANGUL) {
                return script == HANGUL ? "Kore" : "Jpan";
            }
            if (script != COMMON && script != INHERITED && (found == COMMON || found == LATIN)) {
                found = script;
            }
        }
        return CODES.getOrDefault(found, "");
    }
}
