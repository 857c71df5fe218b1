package dev.discountdesk.billing.pricing.rest;

import dev.discountdesk.billing.pricing.domain.ChargesNotPriceableException;
import dev.discountdesk.billing.pricing.domain.Refusal;
import dev.discountdesk.platform.problem.Fault;
import dev.discountdesk.platform.problem.Problem;
import dev.discountdesk.spreadsheets.read.Column;
import dev.discountdesk.spreadsheets.read.RowFaults;
import java.util.List;

/** Points at the charges that cannot be priced: by pointer in a JSON body, by row in a file. */
final class RefusalProblems {
    private RefusalProblems() {}

    static Problem inBody(ChargesNotPriceableException failure) {
        return problem(
                failure,
                failure.refusals().stream()
                        .map(refusal -> new Fault.InBody(
                                refusal.reason().name(),
                                "#/charges/" + refusal.index(),
                                refusal.detail(),
                                refusal.rejectedValue()))
                        .toList());
    }

    static Problem inFile(ChargesNotPriceableException failure, ChargeFile file) {
        return problem(
                failure,
                failure.refusals().stream()
                        .limit(RowFaults.MAX_LISTED)
                        .map(refusal -> new Fault.InFile(
                                refusal.reason().name(),
                                file.rows().get(refusal.index()),
                                columnOf(refusal).name(),
                                refusal.detail()))
                        .toList());
    }

    private static Column columnOf(Refusal refusal) {
        return switch (refusal.reason()) {
            case CLIENT_NOT_FOUND -> ChargeFileReader.CLIENT;
            case SERVICE_NOT_FOUND, TOO_MANY_DISCOUNTS -> ChargeFileReader.SERVICE;
            case CURRENCY_MISMATCH -> ChargeFileReader.CURRENCY;
            case CHARGE_OUTSIDE_CYCLE -> ChargeFileReader.FROM;
        };
    }

    private static Problem problem(ChargesNotPriceableException failure, List<? extends Fault> errors) {
        return new Problem(
                "Some charges cannot be priced",
                422,
                "CHARGES_NOT_PRICEABLE",
                null,
                errors,
                failure.refusals().size());
    }
}
