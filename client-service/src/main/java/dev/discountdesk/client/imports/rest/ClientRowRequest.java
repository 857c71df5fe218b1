package dev.discountdesk.client.imports.rest;

import dev.discountdesk.client.domain.BillGroupChoice;
import dev.discountdesk.client.imports.application.ClientRow;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Currencies;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.Request;
import dev.discountdesk.platform.request.Required;
import dev.discountdesk.platform.request.Text;
import jakarta.validation.constraints.Email;
import java.util.Currency;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

/** One row of a client file. Only the client must be named, since a blank cell keeps what is stored. */
public record ClientRowRequest(
        @Required @Nullable String client,
        @CodePointLength(max = Text.MAX_SHORT) @Nullable String name,
        @Nullable String currency,

        @Email @CodePointLength(max = Text.MAX_SHORT) @Nullable
        String email,

        @Nullable String service,
        @CodePointLength(max = Text.MAX_SHORT) @Nullable String serviceName,
        @Nullable String billGroup,
        @Nullable String billedFrom)
        implements Request<ClientRow> {

    @Override
    public @Nullable ClientRow toCommand(Faults faults) {
        ClientId id = faults.at("client").parse(client, ClientId::new);
        Currency billedIn = faults.at("currency").parse(currency, Currencies::parse);
        ServiceCode code = faults.at("service").parse(service, ServiceCode::single);
        if (service == null && serviceName != null) {
            faults.at("service").add("REQUIRED", "is required beside service name.", null);
        }
        BillGroupChoice choice = new BillGroupChoice(
                faults.at("billGroup").parse(billGroup, BillGroup::new),
                faults.at("billedFrom").parse(billedFrom, Days::parse));
        return id == null ? null : new ClientRow(id, name, billedIn, email, code, serviceName, choice, null);
    }
}
