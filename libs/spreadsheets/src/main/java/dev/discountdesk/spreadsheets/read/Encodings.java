package dev.discountdesk.spreadsheets.read;

import com.ibm.icu.text.CharsetDetector;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds encodings by their names, and by what they make of some bytes. */
final class Encodings {
    static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private static final int MAX_OFFERED = 8;
    private static final int MAX_NAMES = 3;
    private static final String ASCII = "Az09,;\n";
    /** Programs name these, and write the larger sets that Windows made of them. */
    private static final Map<String, String> SUPERSETS = Map.of(
            "ISO-8859-1", "windows-1252", "Shift_JIS", "windows-31j", "GB2312", "GBK", "EUC-KR", "x-windows-949");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\p{ASCII}\\p{P}\\p{Z}€£®©°№&&[^A-Za-z]]+");
    /** In one script and a usual case. A Latin word is not accents alone. */
    private static final Pattern SENSIBLE_WORD = Pattern.compile("(?=\\p{Lu}*\\p{Ll}*$|\\p{ASCII}*$)"
            + "(?:(?=.*[A-Za-z]|.{0,2}$)\\p{IsLatin}*|\\p{IsCyrillic}+|\\p{IsGreek}+)"
            + "|\\p{IsHebrew}+|\\p{IsArabic}+|\\p{IsThai}+|\\p{IsHangul}+|[\\p{IsHan}\\p{InHiragana}\\p{InKatakana}]+");

    private Encodings() {}

    static Optional<Charset> named(String name) {
        try {
            Charset charset = Charset.forName(name.strip());
            return Optional.of(Charset.forName(SUPERSETS.getOrDefault(charset.name(), charset.name())));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    static Stream<Charset> windowsCodePages() {
        return Charset.availableCharsets().values().stream().filter(Encodings::isOfWindows);
    }

    /** The encodings in which these cells are words, each with how the first cell reads in it. */
    static List<String> likelyFor(List<byte[]> cells) {
        Map<String, List<String>> namesByReading = new LinkedHashMap<>();
        for (String name : candidates()) {
            named(name)
                    .flatMap(charset -> decoded(cells, charset))
                    .filter(Encodings::areWords)
                    .ifPresent(texts -> namesByReading
                            .computeIfAbsent(Texts.excerpt(texts.get(0)), reading -> new ArrayList<>())
                            .add(name));
        }
        return namesByReading.entrySet().stream()
                .limit(MAX_OFFERED)
                .map(reading -> namesOf(reading.getValue()) + " (" + reading.getKey() + ")")
                .toList();
    }

    private static String namesOf(List<String> alike) {
        return alike.stream().limit(MAX_NAMES).collect(Collectors.joining(" or "));
    }

    /** All that the JDK has and that agree with ASCII. Those of Windows come first, and then those that ICU looks for. */
    private static List<String> candidates() {
        Set<String> common = Set.of(CharsetDetector.getAllDetectableCharsets());
        return Charset.availableCharsets().values().stream()
                .filter(charset -> charset.canEncode()
                        && new String(ASCII.getBytes(StandardCharsets.US_ASCII), charset).equals(ASCII))
                .sorted(Comparator.comparing((Charset charset) -> !isOfWindows(charset))
                        .thenComparing(charset -> !common.contains(charset.name()))
                        .thenComparing(charset -> charset.name().length()))
                .map(Charset::name)
                .toList();
    }

    private static boolean isOfWindows(Charset charset) {
        return charset.name().matches("(x-)?windows-\\d{3,4}");
    }

    private static Optional<List<String>> decoded(List<byte[]> cells, Charset charset) {
        List<String> texts = new ArrayList<>();
        try {
            for (byte[] cell : cells) {
                texts.add(charset.newDecoder().decode(ByteBuffer.wrap(cell)).toString());
            }
        } catch (CharacterCodingException notThisOne) {
            return Optional.empty();
        }
        return texts.isEmpty() ? Optional.empty() : Optional.of(texts);
    }

    /** One cell in five may be odd. */
    private static boolean areWords(List<String> texts) {
        long odd = texts.stream()
                .filter(text -> !BETWEEN_WORDS
                        .splitAsStream(text)
                        .allMatch(word -> SENSIBLE_WORD.matcher(word).matches() && Alphabets.fitsOne(word)))
                .count();
        return 5 * odd <= texts.size();
    }
}
