package dev.discountdesk.contracts.value;

/** Names one of a client's services, such as {@code INTERNET}, or for a discount {@link #EVERY} one. */
public record ServiceCode(String value) {
    private static final String STAR = "*";

    /** Every service of a client, also those that it gets later. */
    public static final ServiceCode EVERY = new ServiceCode(STAR);

    public ServiceCode {
        value = value.strip().equals(STAR) ? STAR : Codes.canonical(value);
    }

    /** The code of a client's own service or of a charge's, which is never {@link #EVERY}. */
    public static ServiceCode single(String text) {
        return new ServiceCode(Codes.canonical(text));
    }

    public boolean isEvery() {
        return value.equals(STAR);
    }

    /** Whether both cover one same service. */
    public boolean overlaps(ServiceCode other) {
        return equals(other) || isEvery() || other.isEvery();
    }

    @Override
    public String toString() {
        return value;
    }
}
