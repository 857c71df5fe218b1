package dev.discountdesk.client.persistence;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.client.domain.SearchText;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.ClientId;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Narrows a list of clients. What is absent does not narrow it.
 *
 * @param text words that must all occur in the id, name or email, in any order and whatever their case, accents or
 *     punctuation
 */
public record ClientFilter(
        @Nullable String text,
        @Nullable BillGroup group,
        @Nullable List<ClientId> ids) {

    // A shorter word has no trigram, and in the C locale neither has one in another script.
    private static final Pattern HAS_A_TRIGRAM = Pattern.compile("[\\p{IsLatin}\\d]{3}");
    private static final int MOST_INDEXED_WORDS = 4;

    public boolean isByGroupAlone() {
        return group != null && ids == null && readings().isEmpty();
    }

    /** A client matches if it holds all the words of one of them. */
    List<List<String>> readings() {
        return SearchText.readingsOf(requireNonNullElse(text, ""));
    }

    /** The words that the search index can look up. */
    static List<String> indexed(List<String> words) {
        return words.stream()
                .filter(HAS_A_TRIGRAM.asPredicate())
                .limit(MOST_INDEXED_WORDS)
                .toList();
    }
}
