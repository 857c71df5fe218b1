package dev.discountdesk.spreadsheets.read;

/** The columns that several kinds of file have, so that each knows them by the same headings. */
public final class CommonColumns {
    public static final Column CLIENT = Column.required(
            "client",
            Column.Kind.ID,
            "client id",
            "client number",
            "customer id",
            "customer number",
            "client no",
            "client nr",
            "client code",
            "customer no",
            "customer nr",
            "customer code",
            "customer");
    public static final Column SERVICE = Column.required("service", Column.Kind.TEXT, "service code");
    public static final Column CURRENCY = Column.required("currency", Column.Kind.CURRENCY, "currency code", "ccy");
    public static final Column MONTHS =
            Column.optional("months", Column.Kind.TEXT, "number of months", "duration months", "term months");
    public static final Column REFERENCE = Column.optional("reference", Column.Kind.TEXT);
    /** Billers head it "discount type", so its cells must prove it. */
    public static final Column UNIT = Column.optional(
                    "unit",
                    Column.Kind.UNIT,
                    "type",
                    "discount type",
                    "discount unit",
                    "discount kind",
                    "discount method",
                    "coupon type",
                    "value type",
                    "value unit",
                    "amount type",
                    "calculation",
                    "calculation type")
            .withWords(ValueUnits.WORDS);

    public static final Column FROM = Column.required(
            "from",
            Column.Kind.DATE,
            "from date",
            "valid from",
            "start",
            "start date",
            "date from",
            "effective from",
            "period from",
            "period start",
            "first day",
            "starts",
            "starts on",
            "begin",
            "begin date");
    public static final Column TO = Column.optional(
            "to",
            Column.Kind.END_DATE,
            "to date",
            "valid to",
            "valid until",
            "until",
            "end",
            "end date",
            "date to",
            "effective to",
            "effective until",
            "period to",
            "period end",
            "last day",
            "ends",
            "ends on",
            "valid through",
            "valid thru",
            "valid till",
            "through",
            "till",
            "expiry",
            "expiry date",
            "expiration",
            "expiration date",
            "expires",
            "expires on");

    private CommonColumns() {}
}
