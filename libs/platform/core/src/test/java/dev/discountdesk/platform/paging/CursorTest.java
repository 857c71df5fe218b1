package dev.discountdesk.platform.paging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.contracts.value.ServiceCode;
import java.time.LocalDate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class CursorTest {
    @Test
    void aCursorLeadsBackToItsKey() {
        DiscountKey key = new DiscountKey(
                new ClientId("00417"),
                new ServiceCode("TV HD"),
                new DiscountType("FIDÉLITÉ"),
                LocalDate.of(2027, 3, 1));

        assertThat(Cursor.read(key.cursor(), DiscountKey::read)).isEqualTo(key);
    }

    @Provide
    Arbitrary<String> cursors() {
        Arbitrary<String> parts = Arbitraries.oneOf(
                Arbitraries.of("ACME", "TV", "2027-03-01", "2027-02-30"),
                Arbitraries.strings().all().ofMaxLength(8));
        return Arbitraries.oneOf(
                Arbitraries.strings().all(), parts.list().ofMaxSize(5).map(key -> Cursor.of(key.toArray())));
    }

    @Property(seed = "41", tries = 3000)
    void anyTextIsAKeyOrAnInvalidCursor(@ForAll("cursors") String cursor) {
        try {
            DiscountKey key = Cursor.read(cursor, DiscountKey::read);
            assertThat(Cursor.read(key.cursor(), DiscountKey::read)).isEqualTo(key);
        } catch (InvalidValueException refusal) {
            assertThat(refusal.code()).isEqualTo("INVALID_CURSOR");
        }
    }
}
