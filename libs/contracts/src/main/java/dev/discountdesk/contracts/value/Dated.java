package dev.discountdesk.contracts.value;

/** Something that lasts for a period. */
public interface Dated {
    Period period();
}
