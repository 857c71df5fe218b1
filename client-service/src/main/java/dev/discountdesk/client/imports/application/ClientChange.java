package dev.discountdesk.client.imports.application;

import dev.discountdesk.client.domain.Client;
import dev.discountdesk.client.domain.ClientProfile;
import dev.discountdesk.client.domain.Service;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.ServiceCode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a file changes about a stored client.
 *
 * @param service the one that is meant, if the field is {@code service}, {@code serviceName} or {@code enabled}
 */
public record ClientChange(
        ClientId client,
        String field,
        @Nullable ServiceCode service,
        @Nullable String before,
        @Nullable String after) {

    /** Empty if the client would be as it is. */
    static List<ClientChange> of(Client client, ClientProfile profile, GroupDays membership) {
        ClientId id = client.id();
        ClientProfile stored = client.profile();
        GroupDays latest = client.membership();
        List<ClientChange> all = new ArrayList<>();
        all.add(of(id, "name", null, stored.name(), profile.name()));
        all.add(of(id, "email", null, stored.email(), profile.email()));
        all.add(of(id, "billGroup", null, latest.group(), membership.group()));
        all.add(of(id, "billedFrom", null, firstDayOf(latest), firstDayOf(membership)));
        Map<ServiceCode, Service> known = stored.services().byCode();
        for (Service service : profile.services().all()) {
            ServiceCode code = service.code();
            Service before = known.getOrDefault(code, new Service(code, null, true));
            all.add(of(id, "service", code, known.containsKey(code) ? code : null, code));
            all.add(of(id, "serviceName", code, before.name(), service.name()));
            all.add(of(id, "enabled", code, before.enabled(), service.enabled()));
        }
        all.removeIf(change -> Objects.equals(change.before, change.after));
        return all;
    }

    private static ClientChange of(
            ClientId client,
            String field,
            @Nullable ServiceCode service,
            @Nullable Object before,
            @Nullable Object after) {
        return new ClientChange(client, field, service, Objects.toString(before, null), Objects.toString(after, null));
    }

    private static @Nullable LocalDate firstDayOf(GroupDays membership) {
        return membership.period().from().equals(Days.FIRST)
                ? null
                : membership.period().from();
    }
}
