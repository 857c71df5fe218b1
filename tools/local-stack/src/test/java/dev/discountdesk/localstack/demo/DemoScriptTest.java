package dev.discountdesk.localstack.demo;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DemoScriptTest {

    private final DemoScript script = new DemoScript(YearMonth.of(2028, 1));

    @Test
    void datesCountMonthsFromTheCurrentOne() {
        assertThat(script.withDates("{first-2} {mid+0} {last+1} {eve-1}"))
                .isEqualTo("2027-11-01 2028-01-15 2028-02-29 2027-12-14");
    }

    @Test
    void everyOrderHasAReferenceOfItsOwnBecauseThatIsItsIdempotencyKey() throws IOException {
        assertThat(orders())
                .extracting(order -> order.required("reference").asText())
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    @Test
    void everyDiscountStartsAroundToday() throws IOException {
        assertThat(orders())
                .flatExtracting(order -> order.findValuesAsText("from"))
                .isNotEmpty()
                .allMatch(date -> date.matches("202[78]-\\d\\d-\\d\\d"));
    }

    private List<JsonNode> orders() throws IOException {
        List<JsonNode> orders = new ArrayList<>();
        for (String file :
                List.of("earlier-orders.json", "recent-orders.json", "orders-under-the-policy.json", "drafts.json")) {
            script.read(file).forEach(orders::add);
        }
        return orders;
    }
}
