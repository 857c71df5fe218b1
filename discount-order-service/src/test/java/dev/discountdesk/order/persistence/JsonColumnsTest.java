package dev.discountdesk.order.persistence;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.contracts.value.Track;
import dev.discountdesk.order.domain.StoredList;
import dev.discountdesk.platform.json.Json;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class JsonColumnsTest {
    @Test
    void itemsThatThePreviousVersionUnderstandsStayAPlainArray() {
        StoredList.Items items = items(new Terms(Percent.parse("10")));

        assertThat(JsonColumns.write(items)).isEqualTo(Json.write(items.entries()));
    }

    @Test
    void itemsThatItWouldMisreadAreNoArrayAndComeBackWhole() {
        StoredList.Items items = items(new Terms(Percent.parse("10"), Set.of(ChargeKind.USAGE)));

        String stored = requireNonNull(JsonColumns.write(items));

        assertThatThrownBy(() -> Json.read(stored, OrderItem[].class)).isInstanceOf(RuntimeException.class);
        assertThat(JsonColumns.ITEMS.read(stored)).isEqualTo(items);
    }

    @Test
    void aLaterFormatIsKeptAsItIs() {
        String later = "{\"format\":4,\"entries\":[]}";

        assertThat(JsonColumns.ITEMS.read(later).isReadable()).isFalse();
        assertThat(JsonColumns.write(JsonColumns.ITEMS.read(later))).isEqualTo(later);
    }

    private static StoredList.Items items(Terms terms) {
        Track track = new Track(new ServiceCode("TV"), new DiscountType("ROAMING"));
        return new StoredList.Items(
                List.of(new OrderItem.Add(track, terms, Period.of(LocalDate.of(2027, 3, 1)))), null);
    }
}
