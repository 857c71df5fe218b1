package dev.discountdesk.billing.pricing.rest;

import dev.discountdesk.spreadsheets.read.Column;
import dev.discountdesk.spreadsheets.read.CommonColumns;
import java.util.regex.Pattern;

/** The columns of every file of charges. */
public final class ChargeColumns {
    private static final Pattern A_CHARGE = Pattern.compile("charge|period|usage");

    public static final Column CLIENT = CommonColumns.CLIENT;
    public static final Column SERVICE = CommonColumns.SERVICE;
    public static final Column AMOUNT =
            Column.required("amount", Column.Kind.AMOUNT).withFallbacks("line amount", "charge amount");
    public static final Column QUANTITY = Column.optional("quantity", Column.Kind.QUANTITY, "qty");
    public static final Column UNIT_PRICE =
            Column.optional("unit price", Column.Kind.UNIT_PRICE, "price per unit", "price unit", "unit amount");
    public static final Column CURRENCY = CommonColumns.CURRENCY;
    public static final Column FROM = CommonColumns.FROM.asOptional().withSubject(A_CHARGE);
    public static final Column TO = CommonColumns.TO.withSubject(A_CHARGE);
    public static final Column ID = Column.required("id", Column.Kind.KEY, "charge id");

    private ChargeColumns() {}
}
