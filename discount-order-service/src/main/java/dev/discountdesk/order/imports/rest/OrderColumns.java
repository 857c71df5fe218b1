package dev.discountdesk.order.imports.rest;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.FlatValue;
import dev.discountdesk.contracts.value.Per;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.platform.json.ItemJson;
import dev.discountdesk.platform.request.ItemRequest;
import dev.discountdesk.spreadsheets.read.Column;
import dev.discountdesk.spreadsheets.read.CommonColumns;
import dev.discountdesk.spreadsheets.read.Row;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of an order file. An alias must mean nothing else, since any other heading is asked about. */
final class OrderColumns {
    private static final Pattern A_DISCOUNT =
            Pattern.compile("discount|coupon|promo|rebate|voucher|offer|campaign|rabatt|remise|descuento");

    static final Column CLIENT = CommonColumns.CLIENT;
    static final Column SERVICE = CommonColumns.SERVICE;
    static final Column TYPE = Column.required("type", Column.Kind.TYPE, "discount type");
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
                    "discount value")
            .withFallbacks("value");
    static final Column AMOUNT = Column.optional(
                    "amount", Column.Kind.AMOUNT, "discount amount", "amount off", "discount", "discount value")
            .withFallbacks("value");
    static final Column UNIT = CommonColumns.UNIT;
    static final Column CURRENCY = CommonColumns.CURRENCY.asOptional();
    static final Column FROM = CommonColumns.FROM.withSubject(A_DISCOUNT);
    static final Column TO = CommonColumns.TO.withSubject(A_DISCOUNT);
    static final Column REFERENCE = Column.optional("reference", Column.Kind.TEXT, "ref", "order reference");
    static final Column REASON = Column.optional("reason", Column.Kind.TEXT);
    static final Column CONFIRM_TO = Column.optional("confirm to", Column.Kind.TEXT);
    static final Column STATE = Column.optional("state", Column.Kind.TEXT);
    static final Column MONTHS = CommonColumns.MONTHS;
    static final Column PER = Column.optional("per", Column.Kind.TEXT);
    static final Column DURATION = Column.optional(
                    "duration",
                    Column.Kind.TEXT,
                    "duration type",
                    "discount duration",
                    "discount duration type",
                    "coupon duration")
            .withWords(RowDuration.WORDS);
    static final Column DISCOUNT_ID = Column.optional("discount id", Column.Kind.TEXT);
    static final Column TO_SERVICE = Column.optional("to service", Column.Kind.TEXT);
    static final Column RESUME_ON = Column.optional("resume on", Column.Kind.DATE);
    static final Column APPLIES_TO = Column.optional("applies to", Column.Kind.TEXT);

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
            TO_SERVICE,
            RESUME_ON,
            APPLIES_TO,
            UNIT,
            DURATION,
            ORDER_ID,
            ROW,
            VIOLATIONS);

    /** Readers may count the columns of a file that we write, so each new one goes at the end of this list. */
    private static final List<Column> WRITTEN_LAST = List.of(TO_SERVICE, RESUME_ON, APPLIES_TO);

    private static final Pattern UNTIL_USED = Pattern.compile("(?i)until[ -]used");
    private static final Pattern ONE_TIME = Pattern.compile("(?i)one[ -]time");
    private static final Pattern IN_MONTHS = Pattern.compile("(?i) ?(mo|mths?|months?|monate?|mois|meses)\\.?$");
    private static final Pattern BETWEEN_KINDS = Pattern.compile("[\\s\\h,;|+/]+");
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("[1-9][0-9]{0,2}\\.[0-9]{3}");

    private OrderColumns() {}

    /** The header of a file that we write: its own columns, and then those that every such file ends with. */
    static List<String> header(String... own) {
        return Stream.concat(Stream.of(own), WRITTEN_LAST.stream().map(Column::name))
                .toList();
    }

    /** Whether the row changes a discount that exists, and so has no value of its own. */
    static boolean endsOrMoves(Row row) {
        return "END".equalsIgnoreCase(row.get(ACTION)) || "MOVE".equalsIgnoreCase(row.get(ACTION));
    }

    /** The item that a row asks for. */
    static ItemRequest itemOf(Row row) {
        String percent = value(row, PERCENT, AMOUNT);
        String amount = value(row, AMOUNT, PERCENT);
        return new ItemRequest(
                row.valueOrText(ACTION),
                row.valueOrText(SERVICE),
                row.valueOrText(TYPE),
                percent,
                amount,
                // People fill the currency down the whole sheet.
                amount == null ? null : row.valueOrText(CURRENCY),
                per(row, amount),
                kinds(row.valueOrText(APPLIES_TO)),
                row.valueOrText(FROM),
                row.valueOrText(TO),
                months(row),
                row.valueOrText(DISCOUNT_ID),
                row.valueOrText(TO_SERVICE),
                row.valueOrText(RESUME_ON));
    }

    /** The cells of an item's row, by the names of their columns. They are read again as they are meant. */
    static Function<String, @Nullable Object> cellsOf(OrderContent order, OrderItem item) {
        ItemJson flat = ItemJson.of(item);
        FlatValue value = flat.value();
        return column -> switch (column) {
            case "client" -> order.clientId();
            case "reference" -> order.reference();
            case "reason" -> order.reason();
            case "confirm to" -> order.confirmTo();
            case "service" -> item.track().service();
            case "type" -> item.track().type();
            case "action" -> item.action().name();
            case "percent" -> unmistakable(value.percent());
            case "amount" -> unmistakable(value.amount());
            case "currency" -> value.currency();
            case "per" -> value.per();
            case "applies to" -> flat.appliesToCell();
            case "from" -> item.reach().from();
            case "to" -> flat.to();
            case "discount id" -> flat.discountId();
            case "to service" -> item instanceof OrderItem.Move move ? move.toService() : null;
            case "resume on" -> item instanceof OrderItem.Move move ? move.resumeOn() : null;
            default -> throw new IllegalArgumentException("An order has no " + column);
        };
    }

    /** People put a zero into the value column that a row does not use, and an END or a MOVE uses neither. */
    private static @Nullable String value(Row row, Column column, Column other) {
        boolean isUnused = endsOrMoves(row) || (row.valueOrText(other) != null && !isZero(row, other));
        return isUnused && isZero(row, column) ? null : row.valueOrText(column);
    }

    private static @Nullable String per(Row row, @Nullable String amount) {
        String text = row.valueOrText(PER);
        if (text == null) {
            return amount != null && RowDuration.of(row) == RowDuration.ONCE ? Per.ONCE.name() : null;
        }
        if (RowDuration.ONCE.isSaidBy(text)) {
            return Per.ONCE.name();
        }
        return UNTIL_USED.matcher(text).matches() ? Per.UNTIL_USED.name() : text;
    }

    private static @Nullable String months(Row row) {
        String text = row.valueOrText(MONTHS);
        return text == null ? null : IN_MONTHS.matcher(text).replaceFirst("");
    }

    private static @Nullable List<String> kinds(@Nullable String text) {
        return text == null
                ? null
                : BETWEEN_KINDS
                        .splitAsStream(ONE_TIME.matcher(text).replaceAll(ChargeKind.ONE_TIME.name()))
                        .distinct()
                        .toList();
    }

    private static boolean isZero(Row row, Column column) {
        String number = row.get(column);
        return number != null && new BigDecimal(number).signum() == 0;
    }

    /** An import would ask whether 12.345 has thousands in it. Of 12.3450 there is no doubt. */
    private static @Nullable BigDecimal unmistakable(@Nullable String decimal) {
        if (decimal == null) {
            return null;
        }
        return new BigDecimal(LIKE_THOUSANDS.matcher(decimal).matches() ? decimal + "0" : decimal);
    }
}
