package dev.discountdesk.order.imports.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.internal.BilledDays;
import dev.discountdesk.contracts.internal.Preview;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Track;
import dev.discountdesk.order.application.ValidationService;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.order.imports.domain.FileOrder;
import dev.discountdesk.order.imports.domain.OrderFile;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ImportPreviewsTest {
    private static final DiscountType LAUNCH = new DiscountType("LAUNCH");

    private final List<Preview.Request> calls = new ArrayList<>();

    @Test
    void eachCallStartsFromThePlacesThatTheOneBeforeLeft() {
        List<FileOrder> orders =
                IntStream.range(0, 5).mapToObj(ImportPreviewsTest::fullOrder).toList();

        new ImportPreviews(new OnePlaceForEachCall())
                .preview(new OrderFile(orders, 0, List.of(), List.of(), List.of(), "digest"))
                .await()
                .atMost(Duration.ofSeconds(20));

        assertThat(calls).map(Preview.Request::places).containsExactly(List.of(), taken(1), taken(2));
    }

    private static FileOrder fullOrder(int client) {
        OrderItem item = new OrderItem.End(new Track(new ServiceCode("TV"), LAUNCH), LocalDate.of(2027, 3, 1));
        List<OrderItem> items = Collections.nCopies(OrderItem.MAX_PER_ORDER, item);
        return new FileOrder(
                new OrderContent(new ClientId("C" + client), null, null, items), Collections.nCopies(items.size(), 2));
    }

    private static List<Snapshot.PlacesTaken> taken(int clients) {
        return List.of(new Snapshot.PlacesTaken(LAUNCH, clients));
    }

    private final class OnePlaceForEachCall implements ValidationService {
        @Override
        public Uni<Preview> preview(Preview.Request request) {
            calls.add(request);
            return Uni.createFrom()
                    .item(new Preview(
                            Collections.nCopies(request.orders().size(), List.of()), null, taken(calls.size())))
                    .onItem()
                    .delayIt()
                    .by(Duration.ofMillis(1));
        }

        @Override
        public Uni<BilledDays> billedDays(BilledDays.Request request) {
            throw new UnsupportedOperationException();
        }
    }
}
