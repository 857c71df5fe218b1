package dev.discountdesk.console.security;

import dev.discountdesk.console.web.Answers;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Where the issuer sends a browser back to. */
@Path("/")
@Produces(Answers.HTML)
@Blocking
public class SessionResource {

    @CheckedTemplate(basePath = "session")
    static class Templates {
        static native TemplateInstance signedOut(boolean signInFailed);
    }

    /** Login moves on to the page that was asked for, so this is reached only from a bookmark. */
    @GET
    @Path("signed-in")
    public Response signedIn() {
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", "/")
                .build();
    }

    @GET
    @Path("signed-out")
    public TemplateInstance signedOut(@RestQuery @Nullable String error) {
        return Templates.signedOut(error != null);
    }
}
