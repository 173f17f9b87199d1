#!/usr/bin/env python3
"""Prints schemas/charsets/letters.txt, counted in the message catalogues of a Debian system.

Usage: count-letters.py [LOCALE_DIR] > schemas/charsets/letters.txt
"""
import collections
import gettext
import math
import pathlib
import re
import string
import sys
import unicodedata

HEAD = """\
# How surprising each letter is in each language, in bits. Charset detection picks the least surprising reading.
# Counted by src-test/tools/count-letters.py in the translated messages of Debian's packages.
#
# "language GROUP CODE" starts a language: its group of charsets, and its MARC code.
# A row is the letter before, a number of bits, and the letters that cost so much after it.
# _ is the edge of a word, and * is any letter that has no row of its own for the pair.
version 1"""

GROUPS = {
    "western": "fr:fre de:ger es:spa pt:por it:ita ca:cat nl:dut sv:swe da:dan nb:nor fi:fin is:ice",
    "central": "pl:pol cs:cze sk:slo sl:slv hr:hrv hu:hun ro:rum",
    "turkish": "tr:tur",
    "baltic": "lt:lit lv:lav et:est",
    "vietnamese": "vi:vie",
    "cyrillic": "ru:rus uk:ukr bg:bul sr:srp be:bel",
    "greek": "el:gre",
    "hebrew": "he:heb",
    "arabic": "ar:ara fa:per",
    "thai": "th:tha",
}
# Each with the codes of the characters that its national standard calls frequent.
IDEOGRAPHIC = [
    ("traditional", "zh_TW", "chi", "big5", 0xA440, 0xC67E),
    ("simplified", "zh_CN", "chi", "gb2312", 0xB0A1, 0xD7F9),
    ("japanese", "ja", "jpn", "euc_jp", 0xB0A1, 0xCFD3),
    ("korean", "ko", "kor", "euc_kr", 0xB0A1, 0xC8FE),
]
# What the ALA-LC romanization tables add to the Latin alphabet.
ROMANIZED = "āēīōūǣĭŭŏėëïḣżḥṣḍṭẓṛṝṃṇḷḳṿśźńṅñṁḻṟṉḏṯḵǵḱẏăʹʺʻʼ"
ROMANIZED_MARKS = "\u0361\u0360\u0304\u0307\u0310\u031c\u0323\u0324\u0325\u0332"
# Older charsets have these for Romanian's letters with a comma below.
CEDILLAS = str.maketrans("șț", "şţ")


def words(locale):
    root = pathlib.Path(sys.argv[1] if len(sys.argv) > 1 else "/usr/share/locale")
    found = collections.Counter()
    for path in sorted(root.glob(locale + "/LC_MESSAGES/*.mo")):
        try:
            with path.open("rb") as file:
                catalogue = gettext.GNUTranslations(file)._catalog
        except (UnicodeError, ValueError, IndexError):
            continue
        for key, text in catalogue.items():
            if key and isinstance(key, str):
                english = set(re.findall("[a-z]+", key.lower()))
                text = unicodedata.normalize("NFC", text).replace("İ", "i").lower().translate(CEDILLAS)
                letters = "".join(c if unicodedata.category(c)[0] in "LM" else " " for c in text)
                found.update(word for word in letters.split() if word not in english)
    # The root keeps the vocabulary of software from drowning the rest.
    return {word: math.sqrt(count) for word, count in found.items()}


def bits(count, total):
    return max(1, round(math.log2(total / count)))


def print_rows(before, costs):
    for cost in sorted(set(costs.values())):
        letters = "".join(sorted(letter for letter in costs if costs[letter] == cost))
        for start in range(0, len(letters), 100):
            print(before, cost, letters[start : start + 100])


def print_alphabet(group, code, weights, extra):
    singles = collections.Counter()
    pairs = collections.defaultdict(collections.Counter)
    for word, weight in weights.items():
        for before, letter in zip("_" + word, word + "_"):
            singles[letter] += weight
            pairs[before][letter] += weight
    total = sum(singles.values())
    costs = {letter: bits(count, total) for letter, count in singles.items() if bits(count, total) <= 13}
    print("\nlanguage", group, code)
    print_rows("*", dict.fromkeys(string.ascii_lowercase, 9) | costs | extra)
    for before in sorted(costs):
        after = {letter: bits(count, sum(pairs[before].values())) for letter, count in pairs[before].items()}
        print_rows(before, {k: v for k, v in after.items() if k in costs and v < min(costs[k] + 4, 12)})


def print_ideographs(group, locale, code, charset, first, last):
    counts = collections.Counter()
    for word, weight in words(locale).items():
        for letter in word:
            counts[letter] += weight * (letter > "\u3000")
    costs = dict.fromkeys(string.ascii_lowercase, 6) | {"_": 2}
    for number in range(first, last + 1):
        letter = number.to_bytes(2, "big").decode(charset, "replace")
        if len(letter) == 1 and letter != "\ufffd":
            costs[letter] = 14
    total = sum(counts.values())
    for letter, count in counts.items():
        if count:
            costs[letter] = min(bits(count, total) + 1, costs.get(letter, 16))
    print("\nlanguage", group, code)
    print_rows("*", costs)


def main():
    print(HEAD)
    mixture = collections.Counter()
    for group, languages in GROUPS.items():
        for locale, code in (language.split(":") for language in languages.split()):
            weights = words(locale)
            if group in ("cyrillic", "greek", "hebrew", "arabic", "thai"):
                weights = {word: weight for word, weight in weights.items() if not re.search("[a-z]", word)}
            else:
                total = sum(weights.values())
                for word, weight in weights.items():
                    mixture[re.sub("[^a-z]", "", unicodedata.normalize("NFD", word)) or "a"] += weight / total
            print_alphabet(group, code, weights, {})
    print_alphabet("romanized", "und", mixture, dict.fromkeys(ROMANIZED, 6) | dict.fromkeys(ROMANIZED_MARKS, 11))
    for row in IDEOGRAPHIC:
        print_ideographs(*row)


main()
