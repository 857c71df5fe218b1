package dev.discountdesk.platform.erasure;

import dev.discountdesk.contracts.internal.ErasureProgress;
import dev.discountdesk.contracts.value.ClientId;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

/** Walks a sorted list of ids, with one page in memory. */
final class IdPages {
    private IdPages() {}

    /** @param pageAfter gives the ids after that one, or the first for an empty text */
    static Uni<Void> forEach(Function<String, Uni<List<ClientId>>> pageAfter, Function<List<ClientId>, Uni<?>> use) {
        AtomicReference<String> last = new AtomicReference<>("");
        return Uni.createFrom()
                .deferred(() -> pageAfter.apply(last.get()))
                .call(page -> {
                    if (page.isEmpty()) {
                        return Uni.createFrom().voidItem();
                    }
                    last.set(page.get(page.size() - 1).value());
                    return use.apply(page);
                })
                .repeat()
                .whilst(page -> page.size() == ErasureProgress.MAX_IDS)
                .onItem()
                .ignoreAsUni();
    }
}
