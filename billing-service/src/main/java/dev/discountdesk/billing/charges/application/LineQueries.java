package dev.discountdesk.billing.charges.application;

import dev.discountdesk.billing.charges.domain.Line;
import dev.discountdesk.billing.charges.domain.LineFilter;
import dev.discountdesk.billing.charges.domain.TotalKey;
import dev.discountdesk.billing.charges.domain.TotalRow;
import dev.discountdesk.billing.charges.persistence.LineLists;
import dev.discountdesk.billing.charges.persistence.LineTotals;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** Lists and sums the recorded lines. */
@Singleton
public class LineQueries {
    private final Database database;
    private final LineLists lists;
    private final LineTotals totals;

    LineQueries(Database database, LineLists lists, LineTotals totals) {
        this.database = database;
        this.lists = lists;
        this.totals = totals;
    }

    public Uni<Page<Line>> lines(LineFilter filter, PageRequest<LineLists.Key> page) {
        return database.search(() -> lists.page(filter, page));
    }

    public Uni<Page<TotalRow>> totals(LineFilter filter, Set<TotalKey> by, PageRequest<List<String>> page) {
        return database.search(() -> totals.page(filter, by, page));
    }
}
