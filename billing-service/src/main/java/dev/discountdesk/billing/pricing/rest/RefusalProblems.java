package dev.discountdesk.billing.pricing.rest;

import dev.discountdesk.billing.pricing.domain.ChargesNotPriceableException;
import dev.discountdesk.billing.pricing.domain.Refusal;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.problem.Fault;
import dev.discountdesk.platform.problem.Problem;
import dev.discountdesk.platform.problem.ProblemException;
import dev.discountdesk.spreadsheets.read.RowFaults;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;

/** Points at the charges that cannot be priced: by pointer in a JSON body, by row in a file. */
public final class RefusalProblems {
    static final int PER_CHUNK = 1000;

    private RefusalProblems() {}

    public static Fault inBody(Refusal refusal) {
        return at("#/charges/" + refusal.index(), refusal);
    }

    public static Fault at(String pointer, Refusal refusal) {
        return new Fault.InBody(refusal.reason().code(), pointer, refusal.detail(), refusal.rejectedValue());
    }

    public static Fault inFile(Refusal refusal, ChargeFile<?> file) {
        Refusal.Reason reason = refusal.reason();
        int row = file.rows().get(refusal.index());
        return reason == Refusal.Reason.ENDS_THE_DAY_AFTER_CYCLE
                ? new Fault.InFile(
                        reason.code(),
                        row,
                        reason.field(),
                        refusal.detail() + " If every end means until, but not including, pass ends=EXCLUSIVE.",
                        List.of("ends"))
                : new Fault.InFile(reason.code(), row, reason.field(), refusal.detail());
    }

    /** For pricing, which lists a file's first thousand, as for a malformed one. */
    static ProblemException ofFile(ChargesNotPriceableException failure, ChargeFile<?> file) {
        return problem(failure, RowFaults.MAX_LISTED, refusal -> inFile(refusal, file))
                .exception();
    }

    public static Problem ofBody(ChargesNotPriceableException failure, Function<Refusal, Fault> place) {
        return problem(failure, failure.refusals().size(), place);
    }

    /** Lists every charge, however many they are. */
    public static Uni<Response> send(
            RoutingContext http, ChargesNotPriceableException failure, Function<Refusal, Fault> place) {
        if (failure.refusals().size() <= PER_CHUNK) {
            return Uni.createFrom().failure(ofBody(failure, place).exception());
        }
        Problem empty = problem(failure, 0, place);
        String frame = Json.write(empty);
        int gap = frame.indexOf('[') + 1;
        return new ChunkedJson()
                .text(frame.substring(0, gap))
                .entries(Slices.of(failure.refusals(), refusal -> 1, PER_CHUNK), place)
                .text(frame.substring(gap))
                .send(http, empty.status(), Problem.MEDIA_TYPE);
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
