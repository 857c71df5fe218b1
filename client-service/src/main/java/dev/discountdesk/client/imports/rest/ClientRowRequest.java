package dev.discountdesk.client.imports.rest;

import dev.discountdesk.client.domain.BillGroupChoice;
import dev.discountdesk.client.imports.application.ClientRow;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Currencies;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.Request;
import dev.discountdesk.platform.request.Required;
import dev.discountdesk.platform.request.Text;
import jakarta.validation.constraints.Email;
import java.util.Currency;
import java.util.regex.Pattern;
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
        @Nullable String billedFrom,
        @Nullable String enabled)
        implements Request<ClientRow> {
    private static final Pattern YES = Pattern.compile("(?i)true|yes|y|1|enabled");
    private static final Pattern NO = Pattern.compile("(?i)false|no|n|0|disabled");

    @Override
    public @Nullable ClientRow toCommand(Faults faults) {
        ClientId id = faults.at("client").parse(client, ClientId::new);
        Currency billedIn = faults.at("currency").parse(currency, Currencies::parse);
        ServiceCode code = faults.at("service").parse(service, ServiceCode::single);
        if (service == null && (serviceName != null || enabled != null)) {
            faults.at("service")
                    .add(
                            "REQUIRED",
                            "is required beside " + (serviceName == null ? "enabled." : "service name."),
                            null);
        }
        Boolean isEnabled = faults.at("enabled").parse(enabled, ClientRowRequest::yesOrNo);
        BillGroupChoice choice = new BillGroupChoice(
                faults.at("billGroup").parse(billGroup, BillGroup::new),
                faults.at("billedFrom").parse(billedFrom, Days::parse));
        return id == null ? null : new ClientRow(id, name, billedIn, email, code, serviceName, choice, isEnabled);
    }

    private static boolean yesOrNo(String text) {
        if (!YES.matcher(text).matches() && !NO.matcher(text).matches()) {
            throw new InvalidValueException("INVALID_VALUE", "must be true or false.");
        }
        return YES.matcher(text).matches();
    }
}
