package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.Problem;
import dev.discountdesk.console.api.QuotesApi;
import dev.discountdesk.console.web.Answers;
import dev.discountdesk.console.web.Fields;
import dev.discountdesk.console.web.TypedNumber;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** What a typed charge would come to, under the client's discounts and the order on the form beside it. */
@Path("/quote")
@Produces(Answers.HTML)
@Blocking
public class QuoteResource {

    @CheckedTemplate(basePath = "orders")
    static class Templates {
        static native TemplateInstance quote(QuotesApi.Quote quote, int counted, int unfinished);
    }

    private final ClientsApi clients;
    private final QuotesApi billing;

    QuoteResource(@RestClient ClientsApi clients, @RestClient QuotesApi billing) {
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
        OrderForm order = OrderForm.read(form);
        int counted = (int) order.rows().stream().filter(ItemRow::complete).count();
        QuotesApi.Quote quote = billing.quote(new QuotesApi.Charge(
                client.id(),
                order.completeRows().request().items(),
                form.text("chargedService"),
                charge.plain(),
                Fields.absentIfBlank(form.text("chargedKind")),
                form.text("chargedFrom"),
                form.text("chargedTo")));
        return Templates.quote(quote, counted, order.rows().size() - counted);
    }
}
