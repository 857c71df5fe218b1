package dev.discountdesk.contracts.discount;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Track;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class DiscountBookTest {
    private static final ServiceCode TV = new ServiceCode("TV");
    private static final Period DAY = Period.of(LocalDate.of(2027, 1, 1));

    /** The counts include those at which a hash map grows. */
    @Test
    void everyTypeOnAServiceIsFoundHoweverManyThereAre() {
        List<Discount> discounts = new ArrayList<>();
        while (discounts.size() < 60) {
            Track track = new Track(TV, new DiscountType("T" + discounts.size()));
            discounts.add(new Discount(
                    UUID.randomUUID(), new ClientId("ACME"), track, Percent.parse("1"), DAY, UUID.randomUUID()));

            assertThat(new DiscountBook(discounts).overlapping(TV, null, DAY))
                    .containsExactlyInAnyOrderElementsOf(discounts);
        }
    }
}
