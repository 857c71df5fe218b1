package dev.discountdesk.client.rest;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.client.domain.BillGroupChoice;
import dev.discountdesk.client.domain.ClientProfile;
import dev.discountdesk.client.domain.Service;
import dev.discountdesk.client.domain.Services;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.Currencies;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.MaxEntries;
import dev.discountdesk.platform.request.Request;
import dev.discountdesk.platform.request.Required;
import dev.discountdesk.platform.request.Text;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

/** The body of a PUT. */
public record ClientRequest(
        @NotBlank @CodePointLength(max = Text.MAX_SHORT) @Nullable
        String name,

        @Email(regexp = ".+") @CodePointLength(max = Text.MAX_SHORT) @Nullable
        String email,

        @Required @Nullable String currency,
        @MaxEntries(Services.MAX) @Nullable List<@Valid ServiceRequest> services,
        @Nullable String billGroup,
        @Nullable String billedFrom)
        implements Request<ClientRequest.Command> {

    public record Command(ClientProfile profile, BillGroupChoice billGroup) {}

    public record ServiceRequest(
            @Required @Nullable String code,
            @CodePointLength(max = Text.MAX_SHORT) @Nullable String name,
            @Nullable Boolean enabled) {}

    @Override
    public @Nullable Command toCommand(Faults faults) {
        Currency parsed = faults.at("currency").parse(currency, Currencies::parse);
        Set<ServiceCode> seen = new HashSet<>();
        List<Service> listed = faults.at("services").each(services, (entry, place) -> {
            ServiceCode code = newCode(entry.code(), seen, place);
            return code == null ? null : new Service(code, entry.name(), requireNonNullElse(entry.enabled(), true));
        });
        BillGroupChoice choice = billGroupChoice(billGroup, billedFrom, faults);
        return name == null || parsed == null
                ? null
                : new Command(new ClientProfile(name, email, parsed, new Services(listed)), choice);
    }

    /** Reads the code of an entry of {@code services}, which no earlier entry may have. */
    static @Nullable ServiceCode newCode(@Nullable String text, Set<ServiceCode> seen, Faults entry) {
        ServiceCode code = entry.at("code").parse(text, ServiceCode::single);
        if (code != null && !seen.add(code)) {
            entry.at("code").add("DUPLICATE", "names the service " + code + " a second time.", text);
        }
        return code;
    }

    static BillGroupChoice billGroupChoice(@Nullable String group, @Nullable String from, Faults faults) {
        return new BillGroupChoice(
                faults.at("billGroup").parse(group, BillGroup::new),
                faults.at("billedFrom").parse(from, Days::parse));
    }
}
