package dev.discountdesk.client.rest;

import dev.discountdesk.client.domain.Client;
import dev.discountdesk.client.domain.ClientProfile;
import dev.discountdesk.client.domain.Service;
import dev.discountdesk.client.erasure.rest.ErasureView;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.http.Link;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Only a single client that was read tells how far its {@code erasure} has come. */
record ClientView(
        ClientId id,
        String name,
        @Nullable String email,
        Currency currency,
        List<Service> services,
        BillGroup billGroup,
        @Nullable LocalDate billedFrom,
        boolean erased,
        @Nullable ErasureView erasure,
        Links links) {
    record Links(Link self, Link discounts) {}

    static ClientView of(Client client) {
        return of(client, null);
    }

    static ClientView of(Client client, @Nullable ErasureView erasure) {
        ClientProfile profile = client.profile();
        Links links = new Links(
                Link.get(ClientResource.PATH + "/" + client.id()),
                Link.get(DiscountResource.PATH + "?clientId=" + client.id()));
        return new ClientView(
                client.id(),
                profile.name(),
                profile.email(),
                profile.currency(),
                profile.services().all(),
                client.membership().group(),
                MembershipView.of(client.membership()).from(),
                client.isErased(),
                erasure,
                links);
    }
}
