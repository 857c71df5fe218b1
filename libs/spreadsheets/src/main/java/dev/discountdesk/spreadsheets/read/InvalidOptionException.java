package dev.discountdesk.spreadsheets.read;

/** Says why a text is no valid {@link ReadOptions option}. */
public final class InvalidOptionException extends IllegalArgumentException {
    private final String code;
    private final String predicate;

    InvalidOptionException(String code, String predicate) {
        super(predicate);
        this.code = code;
        this.predicate = predicate;
    }

    public String code() {
        return code;
    }

    /** Completes a sentence that starts with the option's name, such as "must name each heading once." */
    public String predicate() {
        return predicate;
    }
}
