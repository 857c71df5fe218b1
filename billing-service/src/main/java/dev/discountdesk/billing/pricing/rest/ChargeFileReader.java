package dev.discountdesk.billing.pricing.rest;

import static dev.discountdesk.billing.pricing.rest.ChargeColumns.AMOUNT;
import static dev.discountdesk.billing.pricing.rest.ChargeColumns.CLIENT;
import static dev.discountdesk.billing.pricing.rest.ChargeColumns.CURRENCY;
import static dev.discountdesk.billing.pricing.rest.ChargeColumns.FROM;
import static dev.discountdesk.billing.pricing.rest.ChargeColumns.SERVICE;
import static dev.discountdesk.billing.pricing.rest.ChargeColumns.TO;

import dev.discountdesk.billing.pricing.domain.Charge;
import dev.discountdesk.billing.pricing.domain.ChargedDays;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.Request;
import dev.discountdesk.platform.request.Required;
import dev.discountdesk.platform.request.Text;
import dev.discountdesk.platform.upload.RowChecker;
import dev.discountdesk.platform.upload.Upload;
import dev.discountdesk.spreadsheets.read.Column;
import dev.discountdesk.spreadsheets.read.Row;
import dev.discountdesk.spreadsheets.read.Table;
import jakarta.inject.Singleton;
import java.util.List;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

/** Reads a file with one row for each charge, and refuses it whole if any row is malformed. */
@Singleton
class ChargeFileReader {
    private static final Column ID = ChargeColumns.ID.asOptional();
    private static final List<Column> COLUMNS =
            List.of(CLIENT, SERVICE, AMOUNT, CURRENCY, FROM, TO, ID, ChargeColumns.QUANTITY, ChargeColumns.UNIT_PRICE);

    /** One row, in fields that are named after their columns. */
    record RowRequest(
            @CodePointLength(max = Text.MAX_SHORT) @Nullable String id,
            @Required @Nullable String client,
            @Required @Nullable String service,
            @Required @Nullable String amount,
            @Required @Nullable String currency,
            @Nullable String from,
            @Nullable String to,
            ChargedDays earlier)
            implements Request<Charge> {
        static RowRequest of(Row row, ChargedDays earlier) {
            return new RowRequest(
                    row.valueOrText(ID),
                    row.valueOrText(CLIENT),
                    row.valueOrText(SERVICE),
                    row.valueOrText(AMOUNT),
                    row.valueOrText(CURRENCY),
                    row.valueOrText(FROM),
                    row.valueOrText(TO),
                    earlier);
        }

        @Override
        public @Nullable Charge toCommand(Faults faults) {
            return new ChargeRequest(id, client, service, amount, currency, from, to)
                    .toCharge(
                            earlier,
                            faults,
                            faults.at("client"),
                            overlap -> faults.at(
                                    switch (overlap) {
                                        case FIRST_DAY -> "from";
                                        case LAST_DAY -> "to";
                                        case OTHER -> "amount";
                                    }));
        }
    }

    private final RowChecker checker;

    ChargeFileReader(RowChecker checker) {
        this.checker = checker;
    }

    ChargeFile<Charge> read(Upload upload) {
        Table table = upload.table(COLUMNS);
        ChargeHeadings.askAboutPeriod(table);
        ChargeHeadings.askAboutSides(table);
        ChargedDays earlier = new ChargedDays();
        return ChargeFile.read(table, checker, (row, index) -> RowRequest.of(row, earlier));
    }
}
