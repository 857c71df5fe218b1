package dev.discountdesk.platform.problem;

import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.discountdesk.platform.async.OverloadedException;
import dev.discountdesk.platform.async.UnavailableException;
import dev.discountdesk.platform.request.Precondition;
import io.quarkus.oidc.OIDCException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns whatever ends a request into a problem response. */
public class ProblemMappers {
    private static final Logger LOG = Logger.getLogger(ProblemMappers.class);

    @ServerExceptionMapper
    public Response problem(ProblemException failure) {
        return failure.problem().toResponse();
    }

    @ServerExceptionMapper
    public Response unavailable(UnavailableException failure) {
        return Problem.unavailable(String.valueOf(failure.getMessage())).toResponse();
    }

    @ServerExceptionMapper
    public Response preconditionFailed(Precondition.FailedException failure) {
        String detail = String.valueOf(failure.getMessage());
        return Problem.of(412, "PRECONDITION_FAILED", "The precondition does not hold", detail)
                .toResponse();
    }

    @ServerExceptionMapper(OverloadedException.class)
    public Response overloaded() {
        return Problem.overloaded().toResponse();
    }

    @ServerExceptionMapper({UnauthorizedException.class, AuthenticationFailedException.class})
    public Response unauthenticated() {
        String audience = ConfigProvider.getConfig().getValue("quarkus.oidc.token.audience", String.class);
        return Problem.of(
                        401,
                        "UNAUTHENTICATED",
                        "Login is needed",
                        "Send a current bearer token that is meant for the audience " + audience + ".")
                .toResponse();
    }

    /** A replica that has never had the issuer's keys cannot tell a good token from a bad one. */
    @ServerExceptionMapper
    public Response issuerIsUnavailable(OIDCException failure) {
        LOG.warnf("The issuer did not answer: %s", failure.toString());
        return Problem.unavailable("The issuer of tokens cannot be reached. Try again shortly.")
                .toResponse();
    }

    @ServerExceptionMapper(ForbiddenException.class)
    public Response forbidden() {
        return Problem.of(403, "FORBIDDEN", "Not allowed", "The token holds no role that may do this.")
                .toResponse();
    }

    @ServerExceptionMapper(MismatchedInputException.class)
    public Response unreadableInternalCall() {
        return refusal(400).toResponse();
    }

    @ServerExceptionMapper
    public Response refusedByTheFramework(WebApplicationException failure) {
        int status = failure.getResponse().getStatus();
        return status >= 500 ? unexpected(failure) : refusal(status).toResponse();
    }

    @ServerExceptionMapper
    public Response unexpected(Throwable failure) {
        UUID incident = UUID.randomUUID();
        LOG.errorf(failure, "Incident %s", incident);
        return Problem.of(
                        500,
                        "INTERNAL_ERROR",
                        "Something went wrong",
                        "The service's log has it as incident " + incident + ".")
                .toResponse();
    }

    private static Problem refusal(int status) {
        return switch (status) {
            case 404 -> Problem.notFound("NOT_FOUND", "There is nothing at this path.");
            case 405 ->
                Problem.of(405, "METHOD_NOT_ALLOWED", "Method not allowed", "This path does not take this method.");
            case 406 ->
                Problem.of(
                        406,
                        "NOT_ACCEPTABLE",
                        "Not acceptable",
                        "This path cannot answer in a type that Accept allows.");
            case 415 ->
                Problem.of(
                        415,
                        "UNSUPPORTED_MEDIA_TYPE",
                        "Unsupported media type",
                        "This path cannot read that Content-Type.");
            default ->
                Problem.of(status, "MALFORMED_REQUEST", "The request is malformed", "The request cannot be read.");
        };
    }
}
