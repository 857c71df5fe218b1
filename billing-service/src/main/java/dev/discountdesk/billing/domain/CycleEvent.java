package dev.discountdesk.billing.domain;

public enum CycleEvent {
    LOCKED("BillCycleLocked"),
    VOIDED("BillCycleVoided");

    private final String type;

    CycleEvent(String type) {
        this.type = type;
    }

    public String type() {
        return type;
    }
}
