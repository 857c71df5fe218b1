package dev.discountdesk.contracts.value;

/** A set of ASCII characters. Every value is checked again in each service, where a regular expression is costly. */
final class Ascii {
    static final Ascii DIGITS = new Ascii("0123456789");

    private final String characters;
    private final boolean[] members = new boolean[128];

    private Ascii(String characters) {
        this.characters = characters;
        characters.chars().forEach(character -> members[character] = true);
    }

    Ascii and(String more) {
        return new Ascii(characters + more);
    }

    Ascii andRange(char first, char last) {
        StringBuilder range = new StringBuilder();
        for (char character = first; character <= last; character++) {
            range.append(character);
        }
        return and(range.toString());
    }

    /** Whether the text has at least one character from {@code start} up to {@code end}, and only those of this set. */
    boolean covers(String text, int start, int end) {
        for (int index = start; index < end; index++) {
            char character = text.charAt(index);
            if (character >= members.length || !members[character]) {
                return false;
            }
        }
        return start < end;
    }
}
