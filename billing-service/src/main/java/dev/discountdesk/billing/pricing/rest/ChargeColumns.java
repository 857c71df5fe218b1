package dev.discountdesk.billing.pricing.rest;

import dev.discountdesk.spreadsheets.read.Column;
import dev.discountdesk.spreadsheets.read.CommonColumns;

/** The columns of every file of charges. */
public final class ChargeColumns {
    public static final Column CLIENT = CommonColumns.CLIENT;
    public static final Column SERVICE = CommonColumns.SERVICE;
    public static final Column AMOUNT = Column.required("amount", Column.Kind.AMOUNT);
    public static final Column CURRENCY = CommonColumns.CURRENCY;
    public static final Column FROM = CommonColumns.FROM.asOptional();
    public static final Column TO = CommonColumns.TO;
    public static final Column ID = Column.required("id", Column.Kind.TEXT, "charge id");

    private ChargeColumns() {}
}
