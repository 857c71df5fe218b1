package dev.discountdesk.contracts.value;

/** Names one of a client's services, such as {@code INTERNET}. */
public record ServiceCode(String value) {
    public ServiceCode {
        value = Codes.canonical(value);
    }

    @Override
    public String toString() {
        return value;
    }
}
