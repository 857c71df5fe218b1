package dev.discountdesk.benchmark.workload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.benchmark.workload.Order.Fate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkloadTest {
    private static List<Order> first(int count, Workload workload) {
        return IntStream.range(0, count).mapToObj(workload::order).toList();
    }

    @Test
    void refusesAboutAFifthOfOrdersThatHaveOneToThreeItems() {
        List<Order> orders = first(20_000, Workload.ALL_CLIENTS);

        assertThat(orders.stream()
                        .filter(order -> order.fate() != Fate.VALIDATED)
                        .count())
                .isBetween(3_800L, 4_300L);
        assertThat(orders.stream().map(order -> order.items().size()).distinct())
                .containsExactlyInAnyOrder(1, 2, 3);
        assertThat(orders.stream().map(Order::client).distinct().count()).isGreaterThan(19_000);
    }

    @Test
    void givesTheSameOrdersEveryTime() {
        assertThat(first(100, new Workload(7))).isEqualTo(first(100, new Workload(7)));
    }

    @Test
    void neverPutsTwoValidItemsOnOneTrackInOneMonth() {
        assertThat(first(2_000, Workload.ONE_CLIENT).stream()
                        .filter(order -> order.fate() == Fate.VALIDATED)
                        .flatMap(order -> order.items().stream())
                        .map(item -> item.service() + item.type() + YearMonth.from(item.to())))
                .doesNotHaveDuplicates();
    }

    @Test
    void fillsAFileWithWholeOrders() {
        Workload.CsvFile file = Workload.ALL_CLIENTS.csv(1_000);

        int items = first(file.orders(), Workload.ALL_CLIENTS).stream()
                .mapToInt(order -> order.items().size())
                .sum();
        assertThat(items).isBetween(998, 1_000);
        assertThat(file.text().lines()).hasSize(items + 1);
    }
}
