package dev.discountdesk.contracts.value;

/** Chosen by the caller, and exact: case and leading zeros count. */
public record ClientId(String value) implements Comparable<ClientId> {
    private static final int MAX_LENGTH = 64;
    private static final Ascii FIRST = Ascii.DIGITS.andRange('A', 'Z').andRange('a', 'z');
    private static final Ascii ANY = FIRST.and("._-");

    public ClientId {
        if (!isValid(value)) {
            throw new InvalidValueException(
                    "INVALID_FORMAT",
                    "must be 1 to 64 of A-Z, a-z, 0-9, '.', '_' and '-', and start with a letter or digit.");
        }
    }

    public static boolean isValid(String text) {
        return text.length() <= MAX_LENGTH && ANY.covers(text, 0, text.length()) && FIRST.covers(text, 0, 1);
    }

    @Override
    public int compareTo(ClientId other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return value;
    }
}
