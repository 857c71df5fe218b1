package dev.discountdesk.order.rest;

import dev.discountdesk.order.domain.OrderException;
import dev.discountdesk.platform.problem.Problem;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns each refusal of the use cases into its problem. The reason's name is the problem's code. */
public class OrderProblems {
    @ServerExceptionMapper
    public Response refused(OrderException refusal) {
        String code = refusal.reason().name();
        String detail = refusal.getMessage();
        Problem problem = switch (refusal.reason()) {
            case ORDER_NOT_FOUND, IMPORT_NOT_FOUND -> Problem.notFound(code, detail);
            case ORDER_STATE_CONFLICT -> Problem.of(409, code, "The order's state does not allow this", detail);
            case ORDER_NOT_REVERSIBLE -> Problem.of(409, code, "The order cannot be reversed", detail);
            case SELF_APPROVAL -> Problem.of(403, code, "A second person is needed", detail);
            case PRECONDITION_FAILED -> Problem.of(412, code, "The precondition does not hold", detail);
            case ORDER_DISCARDED -> Problem.of(410, code, "The order is gone", detail);
            case IDEMPOTENCY_KEY_REUSED -> Problem.of(422, code, "The idempotency key was used before", detail);
            case ORDER_UNREADABLE -> Problem.of(500, code, "The order cannot be read", detail);
            case IDEMPOTENCY_KEY_HELD -> Problem.unavailable(detail);
        };
        return problem.toResponse();
    }
}
