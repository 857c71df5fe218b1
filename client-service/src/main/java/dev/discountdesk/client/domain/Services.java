package dev.discountdesk.client.domain;

import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.contracts.value.ServiceCode;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every service that a client has ever had. */
public record Services(List<Service> all) {
    public static final int MAX = 1000;

    public Services {
        if (all.size() > MAX) {
            throw new InvalidValueException(
                    "TOO_MANY",
                    "must be at most " + MAX + " a client, disabled ones included, not " + all.size() + ".");
        }
        all = List.copyOf(all);
    }

    /** Those services, followed by the rest of these, disabled. */
    Services replacedBy(Services current) {
        Set<ServiceCode> kept = current.all.stream().map(Service::code).collect(Collectors.toSet());
        Stream<Service> dropped = all.stream()
                .filter(service -> !kept.contains(service.code()))
                .map(service -> new Service(service.code(), service.name(), false));
        return new Services(Stream.concat(current.all.stream(), dropped).toList());
    }
}
