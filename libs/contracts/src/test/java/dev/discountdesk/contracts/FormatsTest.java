package dev.discountdesk.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.policy.DiscountPolicy;
import dev.discountdesk.contracts.policy.ListedType;
import dev.discountdesk.contracts.policy.Offer;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.FlatValue;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.contracts.value.Track;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An older reader must wait for whatever it would misread, and for nothing else. */
class FormatsTest {
    private static final UUID ID = UUID.randomUUID();
    private static final ClientId ACME = new ClientId("ACME");
    private static final DiscountType TYPE = new DiscountType("A");
    private static final Track TV = new Track(new ServiceCode("TV"), TYPE);
    private static final Track EVERY = new Track(ServiceCode.EVERY, TYPE);
    private static final LocalDate DAY = LocalDate.of(2027, 1, 1);

    @Test
    void anOrderThatSaysNothingNewKeepsItsFormat() {
        assertThat(formatWith(new OrderItem.End(TV, DAY))).isEqualTo(Formats.FIRST);
        assertThat(formatWith(new OrderItem.End(TV, DAY, ID))).isEqualTo(Formats.SECOND);
        assertThat(formatWith(add(TV, amount("ONCE")))).isEqualTo(Formats.SECOND);
    }

    @Test
    void oneNewItemRaisesTheFormatOfItsOrder() {
        assertThat(Stream.of(
                        add(EVERY, amount("CYCLE")),
                        add(TV, amount("UNTIL_USED")),
                        add(TV, new Terms(amount("ONCE").value(), Set.of(ChargeKind.USAGE))),
                        new OrderItem.End(EVERY, DAY),
                        new OrderItem.Move(TV, DAY, null, null, DAY.plusDays(1))))
                .extracting(FormatsTest::formatWith)
                .containsOnly(Formats.THIRD);
    }

    @Test
    void aDiscountOnEveryServiceOrFromAMoveIsNew() {
        Discount plain = Discount.grantedBy(add(TV, amount("CYCLE")), ID, ACME, ID);

        assertThat(plain.format()).isEqualTo(Formats.FIRST);
        assertThat(plain.movedBy(new OrderItem.Move(TV, DAY, null, null, DAY), ID)
                        .format())
                .isEqualTo(Formats.THIRD);
        assertThat(Discount.grantedBy(add(EVERY, amount("CYCLE")), ID, ACME, ID).format())
                .isEqualTo(Formats.THIRD);
    }

    @Test
    void eachFieldOfACampaignRaisesTheFormatOfItsPolicy() {
        ListedType plain = new ListedType(TYPE, null, null, null, null, null, null, null, null, false, List.of());

        assertThat(new DiscountPolicy(null, null, null, List.of(plain)).format())
                .isEqualTo(Formats.SECOND);
        assertThat(Stream.of(
                        new ListedType(
                                TYPE, null, null, new Offer(amount("UNTIL_USED").value(), null), null, null),
                        new ListedType(TYPE, null, null, null, null, null, DAY, null, null, null, null),
                        new ListedType(TYPE, null, null, null, null, null, null, DAY, null, null, null),
                        new ListedType(TYPE, null, null, null, null, null, null, null, 5, null, null),
                        new ListedType(TYPE, null, null, null, null, null, null, null, null, true, null),
                        new ListedType(TYPE, null, null, null, null, null, null, null, null, null, List.of(TYPE))))
                .extracting(type -> new DiscountPolicy(null, null, null, List.of(plain, type)).format())
                .containsOnly(Formats.THIRD);
    }

    private static int formatWith(OrderItem item) {
        return new Submission(ID, ID, 1, ACME, List.of(item, add(TV, amount("CYCLE")))).format();
    }

    private static OrderItem.Add add(Track track, Terms terms) {
        return new OrderItem.Add(track, terms, Period.of(DAY));
    }

    private static Terms amount(String per) {
        return new Terms(new FlatValue(null, "5", "EUR", per).toValue());
    }
}
