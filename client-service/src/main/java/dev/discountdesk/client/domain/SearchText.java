package dev.discountdesk.client.domain;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a client is found by, and the words that a search looks for in it. The database drops the accents of both. */
public final class SearchText {
    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

    /** Marks that people leave out of a word, as in O'Brien and A.B.C. */
    private static final Pattern WITHIN_WORDS = Pattern.compile("[.'‘’`´]");

    /** A hyphen counts only between words or alone, since ids are full of them. */
    private static final Pattern BETWEEN_WORDS = Pattern.compile(
            "[\\s\\h,;:!?\"/&+*\\p{Ps}\\p{Pe}\\p{Pi}\\p{Pf}]+|(?<=\\p{L}{2})\\p{Pd}(?=\\p{L}{2})|(?<!\\S)\\p{Pd}+(?!\\S)");

    private SearchText() {}

    /** The id, name and email, and the name once more if it reads differently without its marks. */
    static String of(String id, String name, @Nullable String email) {
        String bare = WITHIN_WORDS.matcher(name).replaceAll("");
        return Client.folded(
                id + "\n" + name + "\n" + requireNonNullElse(email, "") + (bare.equals(name) ? "" : "\n" + bare));
    }

    /** The words as they were typed, and without punctuation if that differs. A client must hold all the words of either. */
    public static List<List<String>> readingsOf(String typed) {
        String text = Client.folded(typed);
        return Stream.of(
                        words(SPACES, text),
                        words(BETWEEN_WORDS, WITHIN_WORDS.matcher(text).replaceAll("")))
                .filter(words -> !words.isEmpty())
                .distinct()
                .toList();
    }

    private static List<String> words(Pattern separator, String text) {
        return separator
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
    }
}
