package dev.discountdesk.validation.domain;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.contracts.value.Track;
import dev.discountdesk.validation.domain.rules.Rules;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Clients, cycles and orders in the first weeks of 2027. Days are counted from 1 January. */
final class Fixtures {
    static final LocalDate ORIGIN = LocalDate.of(2027, 1, 1);
    static final ClientId ACME = new ClientId("ACME");
    static final ServiceCode INTERNET = new ServiceCode("INTERNET");
    static final ServiceCode TV = new ServiceCode("TV");
    static final ServiceCode FAX = new ServiceCode("FAX");
    static final ServiceCode RADIO = new ServiceCode("RADIO");
    static final Track LOYALTY = new Track(INTERNET, new DiscountType("LOYALTY"));
    static final Percent TEN = Percent.parse("10");
    static final Currency EUR = Currency.getInstance("EUR");

    private Fixtures() {}

    static Period days(int first, @Nullable Integer last) {
        return new Period(ORIGIN.plusDays(first), last == null ? null : ORIGIN.plusDays(last));
    }

    /** Has INTERNET and TV, has FAX disabled, and never had RADIO. */
    static ClientFacts acme(List<Discount> discounts) {
        return new ClientFacts(ACME, 7, EUR, Set.of(INTERNET, TV), Set.of(FAX), discounts);
    }

    static Discount discount(Track track, Period period) {
        return new Discount(UUID.randomUUID(), ACME, track, new Terms(TEN), period, UUID.randomUUID());
    }

    static BillCalendar calendar(List<Period> cycles) {
        return new BillCalendar(
                cycles.size(),
                cycles.stream()
                        .map(period -> new BillCalendar.Cycle(UUID.randomUUID(), period))
                        .toList());
    }

    /** Judges under the empty policy. */
    static Judge judge(BillCalendar calendar, List<ClientFacts> clients) {
        return new Judge(Rules.ALL, Policy.EMPTY, calendar, clients, Instant.EPOCH);
    }

    static OrderItem loyalty(int first, @Nullable Integer last) {
        return new OrderItem.Add(LOYALTY, new Terms(TEN), days(first, last));
    }

    static Submission order(OrderItem... items) {
        return order(List.of(items));
    }

    static Submission order(List<OrderItem> items) {
        return new Submission(UUID.randomUUID(), UUID.randomUUID(), 1, ACME, items);
    }
}
