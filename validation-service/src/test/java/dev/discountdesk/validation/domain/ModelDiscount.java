package dev.discountdesk.validation.domain;

import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.DiscountValue;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.Per;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Track;
import java.util.BitSet;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A discount of {@link DayByDayModel}.
 *
 * @param continues the ids of all that it was moved from, the latest first
 * @param grantedFirst where its first day lay when it was granted
 * @param grantedOn the service that it was granted on
 */
record ModelDiscount(
        UUID id,
        Track track,
        DiscountValue value,
        BitSet days,
        List<UUID> continues,
        int grantedFirst,
        ServiceCode grantedOn) {
    ModelDiscount(UUID id, Track track, DiscountValue value, BitSet days) {
        this(id, track, value, days, List.of(), days.nextSetBit(0), track.service());
    }

    ModelDiscount on(BitSet otherDays) {
        return new ModelDiscount(
                id, track, value, otherDays, continues, grantedFirst + otherDays.nextSetBit(0) - first(), grantedOn);
    }

    UUID grant() {
        return continues.isEmpty() ? id : continues.get(continues.size() - 1);
    }

    int first() {
        return days.nextSetBit(0);
    }

    boolean isOf(DiscountType type) {
        return track.type().equals(type);
    }

    boolean countsOn(ServiceCode service) {
        return track.service().equals(service) || track.service().value().equals("*");
    }

    /** The services that it comes off. RADIO, which no client has, also stands for those that are added later. */
    List<ServiceCode> services() {
        return Stream.of(Fixtures.INTERNET, Fixtures.TV, Fixtures.FAX, Fixtures.RADIO)
                .filter(this::countsOn)
                .toList();
    }

    boolean meets(ModelDiscount other) {
        return days.intersects(other.days) && services().stream().anyMatch(other::countsOn);
    }

    boolean isCredit() {
        return value instanceof FixedAmount amount && (amount.per() == Per.ONCE || lastsUntilUsed());
    }

    boolean lastsUntilUsed() {
        return value instanceof FixedAmount amount && amount.per() == Per.UNTIL_USED;
    }
}
