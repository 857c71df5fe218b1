package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.cycles.ClientCalendars;
import dev.discountdesk.console.cycles.CyclePeriod;
import dev.discountdesk.console.web.Part;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jspecify.annotations.Nullable;

/** Draws the order form's page. It opens even while the services that only help to fill it in are unavailable. */
@Singleton
class OrderFormPages {

    @CheckedTemplate(basePath = "orders")
    static class Templates {
        static native TemplateInstance edit(
                OrderForm form, List<TypeChoice> types, CyclePeriod upcoming, @Nullable MadeGood madeGood);
    }

    private final ClientsApi clients;
    private final ClientCalendars calendars;
    private final TypeChoices types;

    OrderFormPages(@RestClient ClientsApi clients, ClientCalendars calendars, TypeChoices types) {
        this.clients = clients;
        this.calendars = calendars;
        this.types = types;
    }

    TemplateInstance of(OrderForm form, @Nullable Client client, @Nullable MadeGood madeGood) {
        return Templates.edit(
                form,
                types.with(Part.list(() -> heldBy(client)).value()),
                calendars.of(client).value().upcoming(),
                madeGood);
    }

    List<Discount> heldBy(@Nullable Client client) {
        return client == null ? List.of() : clients.discountsOf(client.id()).items();
    }
}
