package dev.discountdesk.client.domain;

import dev.discountdesk.contracts.value.ServiceCode;
import org.jspecify.annotations.Nullable;

/** Something that a client is billed for. A disabled one takes no new discounts. */
public record Service(ServiceCode code, @Nullable String name, boolean enabled) {}
