package dev.discountdesk.order.imports.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Track;
import dev.discountdesk.order.domain.OrderContent;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class CorrectionTest {
    @Test
    void theServiceThatAMoveLeadsToIsCheckedForLostZeros() {
        Correction row =
                Correction.of(2, UUID.randomUUID().toString(), moveTo("500")).orElseThrow();

        assertThat(row.damageTo(moveTo("00500"))).contains(new Correction.Damage("to service", "00500", "500"));
        assertThat(row.damageTo(moveTo("FIBRE"))).isEmpty();
    }

    private static OrderContent moveTo(String service) {
        Track track = new Track(new ServiceCode("TV"), new DiscountType("LOYALTY"));
        OrderItem move = new OrderItem.Move(track, LocalDate.of(2027, 7, 1), null, new ServiceCode(service), null);
        return new OrderContent(new ClientId("ACME"), null, null, List.of(move));
    }
}
