package dev.discountdesk.console.api;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Turns a failed call into the API's own problem, or into one that names the service that gave no answer. */
@Calls
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
class CallFailures {

    private static final Logger LOG = Logger.getLogger(CallFailures.class);

    private final ObjectMapper json;

    @Inject
    CallFailures(ObjectMapper json) {
        this.json = json;
    }

    @AroundInvoke
    Object translate(InvocationContext call) throws Exception {
        try {
            return call.proceed();
        } catch (RuntimeException failure) {
            String service = call.getInterceptorBinding(Calls.class).value();
            throw ownRefusalIn(failure)
                    // NOT_FOUND means no such route: a replica that a rollout has not reached yet.
                    .or(() -> problemIn(failure)
                            .filter(problem -> !problem.hasCode("NOT_FOUND"))
                            .map(problem -> problem.status() == 503 ? problem.asOutageOf(service) : problem)
                            .map(ApiException::new))
                    .orElseGet(() -> unavailable(service, failure));
        }
    }

    private static Optional<ApiException> ownRefusalIn(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(ApiException.class::isInstance)
                .map(ApiException.class::cast)
                .findFirst();
    }

    private Optional<Problem> problemIn(RuntimeException failure) {
        if (!(failure instanceof WebApplicationException refusal)) {
            return Optional.empty();
        }
        try (Response answer = refusal.getResponse()) {
            boolean isProblem = String.valueOf(answer.getHeaderString(HttpHeaders.CONTENT_TYPE))
                    .contains("problem+json");
            return isProblem && (answer.getStatus() <= 500 || answer.getStatus() == 503)
                    ? Optional.of(json.readValue(answer.readEntity(String.class), Problem.class))
                    : Optional.empty();
        } catch (IOException | ProcessingException cutShort) {
            return Optional.empty();
        }
    }

    /** A failure may quote its address, whose query can hold what a user searched for. */
    private static String withoutQueries(Throwable failure) {
        return failure.toString().replaceAll("\\?\\S*", "");
    }

    private static ApiException unavailable(String service, RuntimeException cause) {
        LOG.warnf("The %s is not answering: %s", service, withoutQueries(cause));
        return new ApiException(Problem.unavailable(service));
    }
}
