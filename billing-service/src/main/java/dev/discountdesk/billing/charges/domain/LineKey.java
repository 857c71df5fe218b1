package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.contracts.value.ClientId;

/** A biller's id is unique for its client. */
public record LineKey(ClientId client, String id) {}
