package dev.discountdesk.client.persistence;

import dev.discountdesk.client.domain.Client;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.ClientId;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Narrows a list of clients. What is absent does not narrow it.
 *
 * @param text words that must all occur in the id, name or email, in any order and whatever their case or accents
 */
public record ClientFilter(
        @Nullable String text,
        @Nullable BillGroup group,
        @Nullable List<ClientId> ids) {

    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
    // A shorter word has no trigram, and in the C locale neither has one in another script.
    private static final Pattern HAS_A_TRIGRAM = Pattern.compile("[\\p{IsLatin}\\d]{3}");
    private static final int MOST_INDEXED_WORDS = 4;

    public boolean isByGroupAlone() {
        return group != null && ids == null && words().isEmpty();
    }

    List<String> words() {
        return SPACES.splitAsStream(text == null ? "" : Client.folded(text))
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
    }

    /** The words that the search index can look up. */
    List<String> indexedWords() {
        return words().stream()
                .filter(HAS_A_TRIGRAM.asPredicate())
                .limit(MOST_INDEXED_WORDS)
                .toList();
    }
}
