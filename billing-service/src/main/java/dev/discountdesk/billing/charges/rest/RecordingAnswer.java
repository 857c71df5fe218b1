package dev.discountdesk.billing.charges.rest;

import dev.discountdesk.billing.charges.domain.Line;
import dev.discountdesk.billing.charges.domain.NewCharge;
import dev.discountdesk.billing.charges.domain.Recording;
import dev.discountdesk.billing.pricing.domain.ChargesNotPriceableException;
import dev.discountdesk.billing.pricing.domain.Refusal;
import dev.discountdesk.billing.pricing.domain.Total;
import dev.discountdesk.billing.pricing.rest.ChargeFile;
import dev.discountdesk.billing.pricing.rest.LinesAnswer;
import dev.discountdesk.billing.pricing.rest.RefusalProblems;
import dev.discountdesk.billing.pricing.rest.TotalView;
import dev.discountdesk.platform.problem.Fault;
import dev.discountdesk.spreadsheets.read.Notice;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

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

    private RecordingAnswer(Recording recording, @Nullable ChargeFile<NewCharge> file) {
        this.recording = recording;
        this.file = file;
        lines = recording.lines();
    }

    /** Gives what sends the lines, or else the refusals, once the call has come to either. */
    static Uni<Supplier<Uni<Response>>> to(
            RoutingContext http, Uni<Recording> call, @Nullable ChargeFile<NewCharge> file) {
        return call.<Supplier<Uni<Response>>>map(recording -> () -> new RecordingAnswer(recording, file).send(http))
                .onFailure(ChargesNotPriceableException.class)
                .recoverWithItem(failure -> () -> RefusalProblems.send(http, failure, placeIn(file)));
    }

    /** A file holds lines alone, so the counts are in headers too: nobody must take it for all of the charges. */
    private Uni<Response> send(RoutingContext http) {
        List<Refusal> refusals = recording.refusals();
        http.response()
                .putHeader("Discount-Desk-Recorded", Integer.toString(recording.recorded()))
                .putHeader("Discount-Desk-Repeated", Integer.toString(recording.repeated()))
                .putHeader("Discount-Desk-Refused", Integer.toString(refusals.size()));
        if (file != null) {
            file.nameNotices(http);
        }
        return new LinesAnswer<>(lines, refusals, placeIn(file), this).send(http, "charges.csv");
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
    public Object around(List<Fault> refused, List<Object> shown) {
        return new View(
                recording.recorded(),
                recording.repeated(),
                refused,
                file == null ? null : file.ignoredColumns(),
                file == null ? null : file.notices(),
                Total.sum(lines.stream().flatMap(Line::totals)).stream()
                        .map(TotalView::of)
                        .toList(),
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

    private static Function<Refusal, Fault> placeIn(@Nullable ChargeFile<NewCharge> file) {
        return file == null ? RefusalProblems::inBody : refusal -> RefusalProblems.inFile(refusal, file);
    }
}
