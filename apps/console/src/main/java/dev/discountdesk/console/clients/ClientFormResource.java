package dev.discountdesk.console.clients;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.Problem;
import dev.discountdesk.console.api.Tagged;
import dev.discountdesk.console.security.Role;
import dev.discountdesk.console.security.User;
import dev.discountdesk.console.web.Answers;
import dev.discountdesk.console.web.Fields;
import dev.discountdesk.console.web.Remarks;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Creates and edits clients. It is not under /clients, where "new" could be a client's id. */
@Path("/client-form")
@Produces(Answers.HTML)
@Blocking
public class ClientFormResource {

    @CheckedTemplate(basePath = "clients")
    static class Templates {
        static native TemplateInstance edit(ClientForm form, Remarks remarks);

        static native TemplateInstance form(ClientForm form, Remarks remarks);
    }

    private final ClientsApi clients;
    private final User user;

    ClientFormResource(@RestClient ClientsApi clients, User user) {
        this.clients = clients;
        this.user = user;
    }

    @GET
    public TemplateInstance open(@RestQuery @Nullable String id) {
        user.require(Role.CLIENT_ADMIN);
        if (id == null) {
            return Templates.edit(ClientForm.empty(), new Remarks());
        }
        Tagged<Client> stored = clients.get(id);
        if (stored.value().erased()) {
            throw new ApiException(Problem.of(409, "This client is erased", "It cannot be changed any more."));
        }
        return Templates.edit(ClientForm.of(stored), new Remarks());
    }

    /** Draws the form as it was typed before a reload, from the fields that the browser kept. */
    @POST
    @Path("restore")
    public TemplateInstance restore() {
        return Templates.form(ClientForm.read(Fields.posted()), new Remarks());
    }

    @POST
    @Path("rows")
    public TemplateInstance addService() {
        return Templates.form(ClientForm.read(Fields.posted()).withEmptyRow(), new Remarks());
    }

    @POST
    public Response save() {
        ClientForm form = ClientForm.read(Fields.posted()).withoutBlankRows();
        // A PUT to an id that is in use would replace that client.
        if (form.creates() && clients.find(form.id()).isPresent()) {
            return again(form, new Remarks().add("id", Remarks.Remark.error("Another client has this id.")));
        }
        try {
            if (form.creates()) {
                clients.create(form.id(), form.request());
            } else {
                clients.update(form.id(), form.etag(), form.request());
            }
            return Answers.goTo(Address.of("/clients").then(form.id()));
        } catch (ApiException e) {
            if (e.status() != 400 && e.status() != 409) {
                throw e;
            }
            return again(form, ClientForm.remarksOn(e.problem()));
        }
    }

    private static Response again(ClientForm form, Remarks remarks) {
        return Answers.html(Templates.form(form, remarks));
    }
}
