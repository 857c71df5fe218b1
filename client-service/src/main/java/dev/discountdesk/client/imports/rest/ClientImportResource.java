package dev.discountdesk.client.imports.rest;

import dev.discountdesk.client.imports.application.ClientImports;
import dev.discountdesk.contracts.Roles;
import dev.discountdesk.platform.request.Parameters;
import dev.discountdesk.platform.upload.Uploads;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

/** Shares its path with the other resource of clients, so that a client may still be named "import". */
@Path("/api/v1/clients")
public class ClientImportResource {
    private final Uploads uploads;
    private final ClientFileReader reader;
    private final ClientImports imports;

    ClientImportResource(Uploads uploads, ClientFileReader reader, ClientImports imports) {
        this.uploads = uploads;
        this.reader = reader;
        this.imports = imports;
    }

    @POST
    @Path("import")
    @Produces(MediaType.APPLICATION_JSON)
    @RolesAllowed(Roles.CLIENT_ADMIN)
    public Uni<ClientImportView> importClients(RoutingContext http) {
        Parameters parameters = new Parameters(http);
        boolean isPreview = parameters.flag("preview", false);
        return uploads.take(
                http,
                parameters,
                reader::read,
                file -> (isPreview ? imports.preview(file) : imports.store(file))
                        .map(result -> ClientImportView.of(result, file, isPreview)));
    }
}
