package dev.discountdesk.console.openapi;

import jakarta.annotation.security.PermitAll;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;

@Singleton
@Path("/api/v1/openapi.json")
public class OpenApiResource {
    private final String document;

    OpenApiResource() throws IOException {
        document = PublicApi.document().toPrettyString();
    }

    @GET
    @PermitAll
    @Produces(MediaType.APPLICATION_JSON)
    public String document() {
        return document;
    }
}
