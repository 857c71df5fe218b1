package dev.discountdesk.contracts.internal;

import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Track;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Asks client-service for one client, with just the services and discounts that lie within these reaches. */
public record ClientQuery(ClientId clientId, List<Reach> reaches) {
    /** Days on a service, for one discount type or, without one, for all. */
    public record Reach(ServiceCode service, @Nullable DiscountType type, Period period) {}

    /** One query a client, for whatever these orders could touch. */
    public static List<ClientQuery> covering(List<Submission> orders) {
        Map<ClientId, Map<Track, List<Period>>> days = new LinkedHashMap<>();
        for (Submission order : orders) {
            Map<Track, List<Period>> tracks = days.computeIfAbsent(order.clientId(), unused -> new HashMap<>());
            order.items()
                    .forEach(item -> tracks.computeIfAbsent(item.track(), unused -> new ArrayList<>())
                            .add(item.reach()));
        }
        return days.entrySet().stream()
                .map(client -> new ClientQuery(client.getKey(), reaches(client.getValue())))
                .toList();
    }

    private static List<Reach> reaches(Map<Track, List<Period>> days) {
        List<Reach> reaches = new ArrayList<>();
        days.forEach((track, periods) ->
                Period.union(periods).forEach(period -> reaches.add(new Reach(track.service(), track.type(), period))));
        return reaches;
    }
}
