package dev.discountdesk.spreadsheets.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Judges whether bytes are plausible words in Windows-1252. Nearly any bytes can be decoded in it, but other code pages
 * then give words that no Western language has: "£ódŸ" for Łódź, "Dvoøák" for Dvořák, and "Ëó÷" for Луч.
 */
final class WesternText {
    private static final int MAX_WORDS = 10_000;
    private static final int MAX_WORD_LENGTH = 64;
    /** In a long list of names, one odd word in so many is a typing mistake. */
    private static final int WORDS_PER_ODD_ONE = 50;

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\u00A0\u00AD’´–—·•…]");
    private static final Pattern WORD_WITH_MARKS = Pattern.compile(
            "[„“‘‚«»‹›¿¡]?(?<word>[\\p{L}&&[^ªºµƒˆ]]*?)(?:[“”‘«»‹›]?[®©™]?|(?<=m)[²³]|(?<![a-zA-Z]{3})[°ºª]s?)");
    private static final Pattern SIGN =
            Pattern.compile("[€£¥¢§°±×÷½¼¾µ©®™ªº²³‰]{1,2}|[°µ][A-Za-z]|[€£¥](?:k|m|bn)|[A-Z]{1,2}[€£¥]");
    /** Letters where Western languages do not put them, and where the letters of other code pages land. */
    private static final Pattern MISPLACED =
            Pattern.compile("[^a-z]{4}|^[^a-z]{2,}$|[ìò].{3}|(?<![aeiouáéíóú]|^)ñ|ñ(?![aeiouáéíóú])|õ(?!e)"
                    + "|ã(?![oeis]|$)|[iy]æ|[aeo]è$|î(?![tnlcm])|û(?![trlnmc]|$)|ù.|^ÿ|ç(?![aeiouãõáéíóúöüâô]|$)|[^aeiouyáéíóúýäö][šž][^aeiouyáéíóúýäö]"
                    + "|ø[áí]|[èêìòù].*(?:[wk]|[csr]z)|(?:[wk]|[csr]z).*[êìòùû]|â.*ã$");

    private static final Pattern CAPITAL_INSIDE =
            Pattern.compile("\\p{Ll}[\\p{Lu}&&[^A-Z]]|^[\\p{Ll}&&[^a-z]]\\p{Lu}|.[\\p{Lu}&&[^A-Z]]\\p{Ll}");
    private static final Pattern ICELANDIC_OR_TURKISH = Pattern.compile("[ðþÐÞ]|[ýÝ].");
    private static final Pattern ACUTE = Pattern.compile("[áíóúÁÍÓÚ]");

    /** The first words that hold a byte beyond ASCII, each with the offset at which it first stands. */
    private final Map<String, Integer> words = new LinkedHashMap<>();

    WesternText(byte[] bytes) {
        int start = 0;
        boolean beyondAscii = false;
        for (int index = 0; index <= bytes.length && words.size() < MAX_WORDS; index++) {
            if (index < bytes.length && (bytes[index] < 0 || Character.isLetter(bytes[index]))) {
                beyondAscii |= bytes[index] < 0;
                continue;
            }
            if (beyondAscii) {
                words.putIfAbsent(
                        new String(bytes, start, Math.min(index - start, MAX_WORD_LENGTH), Encodings.WINDOWS_1252),
                        start);
            }
            start = index + 1;
            beyondAscii = false;
        }
    }

    /** A word that shows the reader what the assumption made of the file. */
    Map.Entry<String, Integer> example() {
        return oddWords().stream()
                .findFirst()
                .orElseGet(() -> words.entrySet().iterator().next());
    }

    boolean isPlausible() {
        return oddWords().size() * WORDS_PER_ODD_ONE <= words.size();
    }

    /** With their offsets. Turkish reads like Icelandic, but has none of its many acute accents. */
    List<Map.Entry<String, Integer>> oddWords() {
        boolean hasAcutes =
                words.keySet().stream().anyMatch(word -> ACUTE.matcher(word).find());
        return words.entrySet().stream()
                .filter(word -> !BETWEEN_WORDS.splitAsStream(word.getKey()).allMatch(WesternText::isWord)
                        || (!hasAcutes
                                && ICELANDIC_OR_TURKISH.matcher(word.getKey()).find()))
                .toList();
    }

    private static boolean isWord(String text) {
        if (SIGN.matcher(text).matches()) {
            return true;
        }
        Matcher marked = WORD_WITH_MARKS.matcher(text);
        if (!marked.matches()) {
            return false;
        }
        String word = marked.group("word");
        String lower = word.toLowerCase(Locale.ROOT);
        return !CAPITAL_INSIDE.matcher(word).find()
                && !MISPLACED.matcher(lower).find()
                && Alphabets.fitsOneReadAs1252(word);
    }
}
