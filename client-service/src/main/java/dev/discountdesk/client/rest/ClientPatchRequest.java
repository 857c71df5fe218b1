package dev.discountdesk.client.rest;

import dev.discountdesk.client.domain.ClientPatch;
import dev.discountdesk.client.domain.ServiceChange;
import dev.discountdesk.client.domain.Services;
import dev.discountdesk.contracts.value.Currencies;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.MaxEntries;
import dev.discountdesk.platform.request.Removable;
import dev.discountdesk.platform.request.Request;
import dev.discountdesk.platform.request.Required;
import dev.discountdesk.platform.request.Text;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

/** The body of a PATCH. */
public record ClientPatchRequest(
        @Removable @CodePointLength(max = Text.MAX_SHORT) @Nullable
        String name,

        @Removable @Email @CodePointLength(max = Text.MAX_SHORT) @Nullable
        String email,

        @Nullable String currency,
        @MaxEntries(Services.MAX) @Nullable List<@Valid ServiceRequest> services,
        @Nullable String billGroup,
        @Nullable String billedFrom)
        implements Request<ClientPatch> {

    public record ServiceRequest(
            @Required @Nullable String code,

            @Removable @CodePointLength(max = Text.MAX_SHORT) @Nullable
            String name,

            @Nullable Boolean enabled) {}

    @Override
    public ClientPatch toCommand(Faults faults) {
        if (name != null && name.isBlank()) {
            faults.at("name").add("REQUIRED", "cannot be removed or blank. Leave it out to keep it.", null);
        }
        Set<ServiceCode> seen = new HashSet<>();
        return new ClientPatch(
                name,
                email,
                faults.at("currency").parse(currency, Currencies::parse),
                faults.at("services").each(services, (entry, place) -> {
                    ServiceCode code = ClientRequest.newCode(entry.code(), seen, place);
                    return code == null ? null : new ServiceChange(code, entry.name(), entry.enabled());
                }),
                ClientRequest.billGroupChoice(billGroup, billedFrom, faults));
    }
}
