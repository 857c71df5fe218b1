package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.BillCyclesApi;
import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.Pricing;
import dev.discountdesk.console.api.Problem;
import dev.discountdesk.console.web.Answers;
import dev.discountdesk.console.web.Fields;
import dev.discountdesk.console.web.TypedNumber;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** What a typed charge would come to, under the discounts that a client has now. */
@Path("/quote")
@Produces(Answers.HTML)
@Blocking
public class QuoteResource {

    @CheckedTemplate(basePath = "orders")
    static class Templates {
        static native TemplateInstance quote(Pricing.Line line);
    }

    private final ClientsApi clients;
    private final BillCyclesApi billing;

    QuoteResource(@RestClient ClientsApi clients, @RestClient BillCyclesApi billing) {
        this.clients = clients;
        this.billing = billing;
    }

    @POST
    public TemplateInstance quote() {
        Fields form = Fields.posted();
        Client client = clients.get(form.text("clientId")).value();
        TypedNumber charge = TypedNumber.amount(form.text("charge"), client.currency());
        if (charge.fault() != null) {
            throw new ApiException(Problem.of(400, "The charge cannot be read", charge.fault()));
        }
        List<Pricing.Charge> charges = List.of(
                new Pricing.Charge(client.id(), form.text("chargedService"), charge.plain(), client.currency()));
        return Templates.quote(
                billing.quote(new Pricing.Request(form.text("chargedFrom"), form.text("chargedTo"), charges))
                        .lines()
                        .get(0));
    }
}
