package dev.discountdesk.billing.pricing.rest;

import dev.discountdesk.billing.pricing.domain.ChargesNotPriceableException;
import dev.discountdesk.billing.pricing.domain.Refusal;
import dev.discountdesk.platform.problem.Fault;
import dev.discountdesk.platform.problem.Problem;
import dev.discountdesk.platform.problem.ProblemException;
import dev.discountdesk.spreadsheets.read.Column;
import dev.discountdesk.spreadsheets.read.RowFaults;
import java.util.function.Function;

/** Points at the charges that cannot be priced: by pointer in a JSON body, by row in a file. */
public final class RefusalProblems {
    private RefusalProblems() {}

    public static Fault inBody(Refusal refusal) {
        return at("#/charges/" + refusal.index(), refusal);
    }

    public static Fault at(String pointer, Refusal refusal) {
        return new Fault.InBody(refusal.reason().name(), pointer, refusal.detail(), refusal.rejectedValue());
    }

    public static Fault inFile(Refusal refusal, ChargeFile<?> file) {
        return new Fault.InFile(
                refusal.reason().name(),
                file.rows().get(refusal.index()),
                columnOf(refusal).name(),
                refusal.detail());
    }

    /** Lists a file's first thousand, as for a malformed one. */
    public static ProblemException ofFile(ChargesNotPriceableException failure, ChargeFile<?> file) {
        return problem(failure, RowFaults.MAX_LISTED, refusal -> inFile(refusal, file))
                .exception();
    }

    public static Problem ofBody(ChargesNotPriceableException failure, Function<Refusal, Fault> place) {
        return problem(failure, failure.refusals().size(), place);
    }

    private static Column columnOf(Refusal refusal) {
        return switch (refusal.reason()) {
            case CLIENT_NOT_FOUND -> ChargeColumns.CLIENT;
            case SERVICE_NOT_FOUND, TOO_MANY_DISCOUNTS, DISCOUNT_NOT_FOUND, NOT_MOVABLE -> ChargeColumns.SERVICE;
            case CURRENCY_MISMATCH -> ChargeColumns.CURRENCY;
            case CHARGE_OUTSIDE_CYCLE -> ChargeColumns.FROM;
            case CHARGE_ID_REUSED -> ChargeColumns.ID;
            case REFUND_UNMATCHED, REFUND_TOO_LARGE -> ChargeColumns.AMOUNT;
        };
    }

    private static Problem problem(ChargesNotPriceableException failure, int listed, Function<Refusal, Fault> place) {
        return new Problem(
                "Some charges cannot be priced",
                422,
                "CHARGES_NOT_PRICEABLE",
                null,
                failure.refusals().stream().limit(listed).map(place).toList(),
                failure.refusals().size());
    }
}
