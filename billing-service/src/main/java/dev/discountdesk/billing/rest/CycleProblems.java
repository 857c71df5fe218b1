package dev.discountdesk.billing.rest;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.discountdesk.billing.domain.BillCycleException;
import dev.discountdesk.billing.domain.OffScheduleException;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.problem.Problem;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers what the use cases refuse. */
public class CycleProblems {
    record WithSuggestion(@JsonUnwrapped Problem problem, Period suggestion) {}

    @ServerExceptionMapper
    public Response offSchedule(OffScheduleException failure) {
        Problem problem = Problem.of(
                409, "OFF_SCHEDULE", "The cycle is off its group's schedule", String.valueOf(failure.getMessage()));
        return Response.fromResponse(problem.toResponse())
                .entity(Json.write(new WithSuggestion(problem, failure.scheduled())))
                .build();
    }

    @ServerExceptionMapper
    public Response refused(BillCycleException failure) {
        String code = "BILL_CYCLE_" + failure.reason();
        String detail = failure.getMessage();
        Problem problem = switch (failure.reason()) {
            case NOT_FOUND -> Problem.notFound(code, detail);
            case OVERLAP -> Problem.of(409, code, "Bill cycles cannot overlap", detail);
            case NOT_LOCKED -> Problem.of(409, code, "The bill cycle is not locked", detail);
            case NOT_INTACT -> Problem.of(409, code, "The bill cycle is not intact", detail);
        };
        return problem.toResponse();
    }
}
