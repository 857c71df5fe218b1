/** The answer to a call that records charges, or previews that. */
final class RecordingAnswer implements LinesAnswer.Form<Line> {
    /** Only the answer to a file has {@code ignoredColumns} and {@code notices}. */
    record View(
            int recorded,
            int repeated,
            List<Fault> refused,
            @Nullable List<String> ignoredColumns,
            @Nullable List<Notice> notices,
            List<TotalView> totals,
            List<Object> lines) {}

    private final Recording recording;
    private final List<Line> lines;
    private final @Nullable ChargeFile<NewCharge> file;

    RecordingAnswer(Recording recording, @Nullable ChargeFile<NewCharge> file) {
        this.recording = recording;
        this.file = file;
        lines = recording.lines();
    }

    /** A file holds lines alone, so the counts are in headers too: nobody must take it for all of the charges. */
    Uni<Response> send(RoutingContext http) {
        http.response()
                .putHeader("Discount-Desk-Recorded", Integer.toString(recording.recorded()))
                .putHeader("Discount-Desk-Repeated", Integer.toString(recording.repeated()))
                .putHeader("Discount-Desk-Refused", Integer.toString(recording.refusals().size()));
        return new LinesAnswer<>(lines, this).send(http, "charges.csv");
    }

    @Override
    public int partCount(Line line) {
        return line.parts().size();
    }

    @Override
    public Object json(Line line) {
        return LineView.of(line);
    }

    @Override
    public Object around(List<Object> shown) {
        return new View(
                recording.recorded(),
                recording.repeated(),
                recording.refusals().stream().map(this::faultOf).toList(),
                file == null ? null : file.ignoredColumns(),
                file == null ? null : file.notices(),
                Total.sum(lines.stream().flatMap(Line::totals)).stream().map(TotalView::of).toList(),
                shown);
    }

    @Override
    public List<String> header() {
        return LineView.HEADER;
    }

    @Override
    public List<?> cells(Line line) {
        return LineView.of(line).cells();
    }

    private Fault faultOf(Refusal refusal) {
        return file == null ? RefusalProblems.inBody(refusal) : RefusalProblems.inFile(refusal, file);
    }
}
