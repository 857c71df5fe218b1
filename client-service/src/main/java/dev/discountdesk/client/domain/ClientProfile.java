package dev.discountdesk.client.domain;

import java.util.Currency;
import org.jspecify.annotations.Nullable;

/** All of a client that a PUT writes. */
public record ClientProfile(String name, @Nullable String email, Currency currency, Services services) {}
