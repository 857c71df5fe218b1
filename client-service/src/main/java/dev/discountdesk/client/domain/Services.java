package dev.discountdesk.client.domain;

import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.contracts.value.ServiceCode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A client's services, the disabled ones included. */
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

    /** In their order. */
    public Map<ServiceCode, Service> byCode() {
        Map<ServiceCode, Service> byCode = new LinkedHashMap<>();
        all.forEach(service -> byCode.put(service.code(), service));
        return byCode;
    }

    /** Those of the wanted services that the client has, and that are enabled or else disabled. */
    public Set<ServiceCode> codesAmong(Set<ServiceCode> wanted, boolean enabled) {
        Set<ServiceCode> codes = new HashSet<>();
        for (Service service : all) {
            if (service.enabled() == enabled && wanted.contains(service.code())) {
                codes.add(service.code());
            }
        }
        return codes;
    }

    /** New services come last. */
    public Services with(List<ServiceChange> changes) {
        Map<ServiceCode, Service> changed = byCode();
        changes.forEach(change -> changed.put(change.code(), change.over(changed.get(change.code()))));
        return new Services(List.copyOf(changed.values()));
    }

    Services without(ServiceCode code) {
        return new Services(
                all.stream().filter(service -> !service.code().equals(code)).toList());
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
