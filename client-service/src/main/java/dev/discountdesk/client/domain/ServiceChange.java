package dev.discountdesk.client.domain;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.value.ServiceCode;
import org.jspecify.annotations.Nullable;

/**
 * What a PATCH or a file says of one service. Null keeps what is stored.
 *
 * @param name empty to remove it
 */
public record ServiceChange(
        ServiceCode code, @Nullable String name, @Nullable Boolean enabled) {
    /** A service that is not stored yet is enabled, unless this says otherwise. */
    public Service over(@Nullable Service stored) {
        Service before = requireNonNullElse(stored, new Service(code, null, true));
        return new Service(
                code, ClientPatch.changed(before.name(), name), requireNonNullElse(enabled, before.enabled()));
    }
}
