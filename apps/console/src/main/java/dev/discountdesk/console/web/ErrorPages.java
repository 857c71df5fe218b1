package dev.discountdesk.console.web;

import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.Problem;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/**
 * Says what went wrong. A page that cannot be loaded becomes an error page. A request that htmx made from a page gets
 * a notice on top of that page, whose forms stay as they were typed.
 */
class ErrorPages {

    private static final Logger LOG = Logger.getLogger(ErrorPages.class);

    @CheckedTemplate(basePath = "errors")
    static class Templates {
        static native TemplateInstance page(Problem problem);

        static native TemplateInstance notice(Problem problem);
    }

    @ServerExceptionMapper
    Response refused(ApiException refusal, HttpHeaders request) {
        return show(inTheUsersTerms(refusal.problem()), request);
    }

    @ServerExceptionMapper
    Response unanswerable(WebApplicationException failure, HttpHeaders request) {
        int status = failure.getResponse().getStatus();
        return show(
                status == 404
                        ? Problem.of(status, "Not found", "There is no page at this address.")
                        : Problem.of(
                                status, "The console cannot answer this request", "Reload the page and try again."),
                request);
    }

    @ServerExceptionMapper
    Response failed(RuntimeException failure, HttpHeaders request) {
        LOG.error("A page failed", failure);
        return show(Problem.of(500, "Something went wrong", "The console's log has the cause."), request);
    }

    private static Problem inTheUsersTerms(Problem problem) {
        if (problem.status() == 412) {
            return Problem.of(
                    412,
                    "Somebody changed this meanwhile",
                    "Nothing was saved. Reload the page to see their version, and make your change there.");
        }
        if (problem.status() == 401) {
            return Problem.of(
                    401,
                    "Your sign-in was not accepted",
                    "Nothing was saved. Sign out and in again in another tab, and then try again here.");
        }
        if (problem.hasCode("IDEMPOTENCY_KEY_REUSED")) {
            return Problem.of(
                    problem.status(),
                    "This form was sent once already",
                    "The first version arrived, and is among the latest orders. Reload the page to send another.");
        }
        if (problem.status() == 404 && problem.code() != null && !problem.hasCode("CLIENT_NOT_FOUND")) {
            return Problem.of(404, "Not found", "Nothing is stored at this address. A draft may have been discarded.");
        }
        return problem;
    }

    private static Response show(Problem problem, HttpHeaders request) {
        Response.ResponseBuilder answer = request.getHeaderString("HX-Request") == null
                ? Answers.html(problem.status(), Templates.page(problem))
                : Answers.html(problem.status(), Templates.notice(problem)).header("Console-Notice", "true");
        return answer.build();
    }
}
