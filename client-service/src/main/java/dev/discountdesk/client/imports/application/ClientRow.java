package dev.discountdesk.client.imports.application;

import dev.discountdesk.client.domain.BillGroupChoice;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.ServiceCode;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/** What one well-formed row says about a client. Null stands for a blank cell. */
public record ClientRow(
        ClientId client,
        @Nullable String name,
        @Nullable Currency currency,
        @Nullable String email,
        @Nullable ServiceCode service,
        @Nullable String serviceName,
        BillGroupChoice billGroup,
        @Nullable Boolean enabled) {}
