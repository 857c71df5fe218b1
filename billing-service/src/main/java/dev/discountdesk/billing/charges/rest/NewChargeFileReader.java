package dev.discountdesk.billing.charges.rest;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.billing.charges.domain.NewCharge;
import dev.discountdesk.billing.pricing.rest.ChargeColumns;
import dev.discountdesk.billing.pricing.rest.ChargeFile;
import dev.discountdesk.billing.pricing.rest.ChargeHeadings;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.Request;
import dev.discountdesk.platform.request.Required;
import dev.discountdesk.platform.request.Text;
import dev.discountdesk.platform.upload.RowChecker;
import dev.discountdesk.platform.upload.Upload;
import dev.discountdesk.spreadsheets.read.Column;
import dev.discountdesk.spreadsheets.read.CommonColumns;
import dev.discountdesk.spreadsheets.read.MalformedFileException;
import dev.discountdesk.spreadsheets.read.Notice;
import dev.discountdesk.spreadsheets.read.Row;
import dev.discountdesk.spreadsheets.read.RowFault;
import dev.discountdesk.spreadsheets.read.RowFaults;
import dev.discountdesk.spreadsheets.read.Table;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

/** Reads a file of charges to be recorded, one in each row. */
@Singleton
class NewChargeFileReader {
    private static final Column KIND = Column.optional("kind", Column.Kind.TEXT, "charge kind", "charge type");
    private static final Column REFUNDS = Column.optional("refunds", Column.Kind.TEXT, "refund of");
    private static final Column REFERENCE = CommonColumns.REFERENCE;
    private static final List<Column> COLUMNS = List.of(
            ChargeColumns.CLIENT,
            ChargeColumns.SERVICE,
            ChargeColumns.AMOUNT,
            ChargeColumns.CURRENCY,
            ChargeColumns.FROM,
            ChargeColumns.TO,
            ChargeColumns.ID,
            KIND,
            REFUNDS,
            REFERENCE,
            ChargeColumns.QUANTITY,
            ChargeColumns.UNIT_PRICE);
    private static final Pattern OTHER_KIND = Pattern.compile("(?i)\\s*(usage|one[ _-]?time)\\s*");
    private static final Pattern ONE_TIME = Pattern.compile("(?i)one[ _-]?time");

    /** One row, in fields that are named after their columns. */
    record RowRequest(
            int index,

            @NotBlank @CodePointLength(max = Text.MAX_SHORT) @Nullable
            String id,

            @Required @Nullable String client,
            @Required @Nullable String service,
            @Nullable String kind,
            @Required @Nullable String amount,
            @Required @Nullable String currency,
            @Nullable String from,
            @Nullable String to,
            @CodePointLength(max = Text.MAX_SHORT) @Nullable String refunds,
            @CodePointLength(max = Text.MAX_SHORT) @Nullable String reference)
            implements Request<NewCharge> {
        static RowRequest of(Row row, int index) {
            String kind = row.valueOrText(KIND);
            return new RowRequest(
                    index,
                    row.valueOrText(ChargeColumns.ID),
                    row.valueOrText(ChargeColumns.CLIENT),
                    row.valueOrText(ChargeColumns.SERVICE),
                    kind != null && ONE_TIME.matcher(kind).matches() ? ChargeKind.ONE_TIME.name() : kind,
                    row.valueOrText(ChargeColumns.AMOUNT),
                    row.valueOrText(ChargeColumns.CURRENCY),
                    row.valueOrText(ChargeColumns.FROM),
                    row.valueOrText(ChargeColumns.TO),
                    row.valueOrText(REFUNDS),
                    row.valueOrText(REFERENCE));
        }

        @Override
        public @Nullable NewCharge toCommand(Faults faults) {
            return new NewChargeRequest(id, client, service, kind, amount, currency, from, to, refunds, reference)
                    .toCharge(index, faults, faults.at("client"));
        }
    }

    private final RowChecker checker;

    NewChargeFileReader(RowChecker checker) {
        this.checker = checker;
    }

    ChargeFile<NewCharge> read(Upload upload) {
        Table table = upload.table(COLUMNS);
        table.askAbout(KIND, column -> column.holds(OTHER_KIND), "every charge would be RECURRING");
        ChargeHeadings.askAboutSides(table);
        requirePeriod(table);
        // A recorded line never changes, so a notice would come too late.
        for (Notice notice : table.notices()) {
            if (notice.code().equals(Table.END_AT_MIDNIGHT)) {
                throw new MalformedFileException(new RowFault(
                        notice.code(), requireNonNull(notice.row()), notice.column(), notice.detail(), "ends"));
            }
        }
        return ChargeFile.read(table, checker, RowRequest::of);
    }

    /** Only a refund can do without from, and only another kind than RECURRING without to. */
    private static void requirePeriod(Table table) {
        if (table.has(ChargeColumns.FROM)) {
            table.askAbout(
                    ChargeColumns.TO,
                    table.holdsDatesAfter(ChargeColumns.FROM)
                            .and(column -> !column.words().sayEvent()),
                    "each charge would be for one day");
        }
        if (!table.has(REFUNDS)) {
            RowFaults faults = new RowFaults();
            (table.has(KIND) ? Stream.of(ChargeColumns.FROM) : Stream.of(ChargeColumns.FROM, ChargeColumns.TO))
                    .filter(column -> !table.has(column))
                    .map(table::missingColumn)
                    .forEach(faults::add);
            faults.refuseIfAny();
        }
    }
}
