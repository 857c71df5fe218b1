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
