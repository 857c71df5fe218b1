package dev.discountdesk.client.rest;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.discountdesk.client.domain.ClientConflictException;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.problem.Fault;
import dev.discountdesk.platform.problem.Problem;
import dev.discountdesk.platform.problem.ProblemException;
import dev.discountdesk.platform.request.Text;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

/** Answers what the use cases refuse. */
public class ClientProblems {
    record Suggestion(LocalDate from) {}

    record WithSuggestion(
            @JsonUnwrapped Problem problem, @Nullable Suggestion suggestion) {}

    @ServerExceptionMapper
    public Response conflict(ClientConflictException failure) {
        Problem problem = Problem.of(409, failure.reason().name(), titleOf(failure.reason()), failure.getMessage());
        LocalDate from = failure.possibleFrom();
        return Response.fromResponse(problem.toResponse())
                .entity(Json.write(new WithSuggestion(problem, from == null ? null : new Suggestion(from))))
                .build();
    }

    /** An id that is not well-formed cannot belong to a client, so it gets a 404 like any unknown one. */
    public static ClientId storedId(String id) {
        try {
            return new ClientId(id);
        } catch (InvalidValueException impossible) {
            throw notFound(id);
        }
    }

    public static ProblemException notFound(String id) {
        return Problem.notFound("CLIENT_NOT_FOUND", "There is no client " + Text.excerpt(id) + ".")
                .exception();
    }

    static ProblemException serviceNotFound(String id, String code) {
        return Problem.notFound(
                        "SERVICE_NOT_FOUND",
                        "The client " + Text.excerpt(id) + " has no service " + Text.excerpt(code) + ".")
                .exception();
    }

    /** The request's services are within the limit, but not together with the stored ones. */
    static ProblemException tooManyServices(InvalidValueException failure) {
        return Problem.malformed(
                        new Fault.InBody(failure.code(), "#/services", "services " + failure.getMessage(), null))
                .exception();
    }

    private static String titleOf(ClientConflictException.Reason reason) {
        return switch (reason) {
            case EMAIL_TAKEN -> "The email is taken";
            case CURRENCY_FIXED -> "The currency is fixed";
            case BILL_GROUP_FROZEN -> "The bill group is frozen";
            case TOO_MANY_BILL_GROUPS -> "The client has moved too often";
            case CLIENT_HAS_DISCOUNTS -> "The client has discounts";
            case SERVICE_HAS_DISCOUNTS -> "The service has discounts";
            case CLIENT_ERASED -> "The client was erased";
        };
    }
}
