package dev.discountdesk.console.imports;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.OrderFilesApi;
import dev.discountdesk.console.api.Upload;
import dev.discountdesk.console.orders.Effect;
import dev.discountdesk.console.orders.ItemRow;
import dev.discountdesk.console.orders.TypeChoice;
import dev.discountdesk.console.orders.TypeChoices;
import dev.discountdesk.console.security.Role;
import dev.discountdesk.console.security.User;
import dev.discountdesk.console.web.Answers;
import dev.discountdesk.console.web.Fields;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;

/** The same discount for many clients, through a previewed import. */
@Path("/offer")
@Produces(Answers.HTML)
@Blocking
public class OfferResource {

    @CheckedTemplate(basePath = "imports")
    static class Templates {
        static native TemplateInstance offer(String clients, ItemRow item, List<TypeChoice> types, String key);

        static native TemplateInstance offerFaults(List<String> faults);

        static native TemplateInstance offerPreviewed(
                Effect effect, OrderFilesApi.Preview preview, Reading reading, Address importAt, Uploads.RowNames rows);
    }

    private final OrderFilesApi orders;
    private final TypeChoices types;
    private final User user;
    private final Clock clock;

    OfferResource(@RestClient OrderFilesApi orders, TypeChoices types, User user, Clock clock) {
        this.orders = orders;
        this.types = types;
        this.user = user;
        this.clock = clock;
    }

    @GET
    public TemplateInstance open(@RestQuery List<String> id) {
        user.require(Role.ORDER_CLERK);
        ItemRow item = ItemRow.empty(
                "", LocalDate.now(clock).withDayOfMonth(1).plusMonths(1).toString());
        return Templates.offer(
                String.join("\n", id),
                item,
                types.with(List.of()),
                UUID.randomUUID().toString());
    }

    @POST
    @Path("preview")
    public Response preview() {
        Offer offer = Offer.read(Fields.posted());
        return sent(
                offer,
                file -> Answers.html(Templates.offerPreviewed(
                        Effect.ofOffer(offer.item(), offer.clients().size()),
                        orders.preview(file, Offer.READING),
                        Reading.PLAIN,
                        Address.of("/offer"),
                        new Uploads.RowNames(offer.clients()))));
    }

    @POST
    public Response start(@RestForm @DefaultValue("") String key) {
        return sent(Offer.read(Fields.posted()), file -> Uploads.started(orders.start(file, Offer.READING, key)));
    }

    /** A fault of the item is a fault of every row, and is said once. */
    private static Response sent(Offer offer, Function<Upload, Response> sending) {
        List<String> faults =
                offer.item().faults().stream().map(ItemRow.Fault::text).toList();
        if (!faults.isEmpty()) {
            return Answers.html(Templates.offerFaults(faults));
        }
        try {
            return Upload.ofCsv(offer.csv(), sending);
        } catch (ApiException e) {
            if (e.status() != 400 || e.problem().errors().isEmpty()) {
                throw e;
            }
            Uploads.RowNames rows = new Uploads.RowNames(offer.clients());
            return Answers.html(Templates.offerFaults(e.problem().errors().stream()
                    .map(fault -> "client".equals(fault.column()) && fault.row() != null
                            ? "“" + rows.of(fault.row()) + "” is not a client id."
                            : fault.detail())
                    .distinct()
                    .toList()));
        }
    }
}
