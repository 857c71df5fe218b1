package dev.discountdesk.order.imports.rest;

import dev.discountdesk.spreadsheets.read.Column;
import dev.discountdesk.spreadsheets.read.CommonColumns;
import java.util.List;

/** The columns of an order file. An alias must mean nothing else, since any other heading is asked about. */
final class OrderColumns {
    static final Column CLIENT = CommonColumns.CLIENT;
    static final Column SERVICE = CommonColumns.SERVICE;
    static final Column TYPE = Column.required("type", Column.Kind.TEXT, "discount type");
    static final Column ACTION = Column.optional("action", Column.Kind.TEXT);
    static final Column PERCENT = Column.optional(
            "percent",
            Column.Kind.PERCENT,
            "percentage",
            "discount percent",
            "discount percentage",
            "discount in percent",
            "percent off",
            "discount",
            "discount value");
    static final Column AMOUNT = Column.optional(
            "amount", Column.Kind.AMOUNT, "discount amount", "amount off", "discount", "discount value");
    static final Column CURRENCY = CommonColumns.CURRENCY.asOptional();
    static final Column FROM = CommonColumns.FROM;
    static final Column TO = CommonColumns.TO;
    static final Column REFERENCE = Column.optional("reference", Column.Kind.TEXT, "ref", "order reference");
    static final Column REASON = Column.optional("reason", Column.Kind.TEXT);
    static final Column CONFIRM_TO = Column.optional("confirm to", Column.Kind.TEXT);
    static final Column STATE = Column.optional("state", Column.Kind.TEXT);
    static final Column MONTHS =
            Column.optional("months", Column.Kind.TEXT, "number of months", "duration months", "term months");
    static final Column PER = Column.optional("per", Column.Kind.TEXT);
    static final Column DISCOUNT_ID = Column.optional("discount id", Column.Kind.TEXT);

    static final Column ORDER_ID = Column.optional("orderId", Column.Kind.REMARK);
    private static final Column ROW = Column.optional("row", Column.Kind.REMARK);
    private static final Column VIOLATIONS = Column.optional("violations", Column.Kind.REMARK);

    static final List<Column> ALL = List.of(
            CLIENT,
            SERVICE,
            TYPE,
            ACTION,
            PERCENT,
            AMOUNT,
            CURRENCY,
            FROM,
            TO,
            REFERENCE,
            REASON,
            CONFIRM_TO,
            STATE,
            MONTHS,
            PER,
            DISCOUNT_ID,
            ORDER_ID,
            ROW,
            VIOLATIONS);

    private OrderColumns() {}
}
