package dev.discountdesk.spreadsheets.read;

import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The letters that the main language of each country is written in, from ICU's locale data. */
final class Alphabets {
    private static final UnicodeSet BEYOND_ASCII = new UnicodeSet("[[:Letter:]-[:ASCII:]]").freeze();

    private static final List<UnicodeSet> ALL = Stream.of(Locale.getISOCountries())
            .map(country -> ULocale.addLikelySubtags(new ULocale("und", country)))
            .map(locale -> new ULocale(locale.getLanguage() + "_" + locale.getScript()))
            .distinct()
            .map(language -> LocaleData.getExemplarSet(language, 0, LocaleData.ES_STANDARD))
            .map(letters -> new UnicodeSet(letters).retainAll(BEYOND_ASCII).freeze())
            .distinct()
            .toList();

    /** A text in another code page is read rightly as long as it keeps to the letters that both have in one place. */
    private static final List<UnicodeSet> IN_WINDOWS_1252 =
            ALL.stream().flatMap(letters -> keptBy1252(letters).stream()).toList();

    private Alphabets() {}

    /** Whether one language has all the letters of this text. */
    static boolean fitsOne(String text) {
        return fitsOneOf(ALL, text);
    }

    /** Whether this text can have come unchanged from one language, written in its Windows code page. */
    static boolean fitsOneReadAs1252(String text) {
        return fitsOneOf(IN_WINDOWS_1252, text);
    }

    private static boolean fitsOneOf(List<UnicodeSet> alphabets, String text) {
        UnicodeSet used = new UnicodeSet();
        // One letter at a time, since Turkish İ would become two.
        text.codePoints()
                .map(Character::toLowerCase)
                .filter(BEYOND_ASCII::contains)
                .forEach(used::add);
        return alphabets.stream().anyMatch(letters -> letters.containsAll(used));
    }

    private static Optional<UnicodeSet> keptBy1252(UnicodeSet letters) {
        return Stream.concat(Stream.of(Encodings.WINDOWS_1252), Encodings.windowsCodePages())
                .filter(page -> page.newEncoder().canEncode(String.join("", letters)))
                .findFirst()
                .map(page -> withSameByte(letters, page));
    }

    private static UnicodeSet withSameByte(UnicodeSet letters, Charset page) {
        UnicodeSet same = new UnicodeSet();
        for (String letter : letters) {
            if (Encodings.WINDOWS_1252.newEncoder().canEncode(letter)
                    && Arrays.equals(letter.getBytes(page), letter.getBytes(Encodings.WINDOWS_1252))) {
                same.add(letter);
            }
        }
        return same.freeze();
    }
}
