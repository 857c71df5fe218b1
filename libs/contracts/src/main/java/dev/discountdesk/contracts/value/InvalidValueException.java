package dev.discountdesk.contracts.value;

import static java.util.Objects.requireNonNull;

/** Says why a value cannot be built. The message reads on from a field's name: "percent" + " must be above 0". */
public final class InvalidValueException extends IllegalArgumentException {
    private final String code;

    public InvalidValueException(String code, String predicate) {
        super(predicate);
        this.code = code;
    }

    public String code() {
        return code;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
