package dev.discountdesk.billing.domain;

import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Money;
import dev.discountdesk.contracts.value.ServiceCode;

/** What a client's service costs for a whole cycle, before discounts. */
public record Charge(ClientId clientId, ServiceCode service, Money amount) {}
