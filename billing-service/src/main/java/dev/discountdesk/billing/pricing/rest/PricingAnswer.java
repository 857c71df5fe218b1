package dev.discountdesk.billing.pricing.rest;

import dev.discountdesk.billing.pricing.domain.Charge;
import dev.discountdesk.billing.pricing.domain.PricedCharge;
import dev.discountdesk.billing.pricing.domain.Total;
import dev.discountdesk.platform.problem.Fault;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The answer to a pricing call or a quote. */
record PricingAnswer(List<PricedCharge> lines, @Nullable ChargeFile<Charge> file)
        implements LinesAnswer.Form<PricedCharge> {
    private static final List<String> HEADER = List.of(
            "id",
            "clientId",
            "service",
            "currency",
            "from",
            "to",
            "amount",
            "discount",
            "net",
            "discountIds",
            "parts",
            "unused");

    Uni<Response> send(RoutingContext http, String fileName) {
        if (file != null) {
            file.nameNotices(http);
        }
        return new LinesAnswer<>(lines, this).send(http, fileName);
    }

    @Override
    public int partCount(PricedCharge line) {
        return line.parts().size();
    }

    @Override
    public Object json(PricedCharge line) {
        return PricingView.Line.of(line);
    }

    @Override
    public Object around(List<Fault> refused, List<Object> shown) {
        return new PricingView(
                file == null ? null : file.ignoredColumns(),
                file == null ? null : file.notices(),
                Total.of(lines).stream().map(TotalView::of).toList(),
                shown);
    }

    @Override
    public List<String> header() {
        return HEADER;
    }

    @Override
    public List<?> cells(PricedCharge line) {
        Charge charge = line.charge();
        return Arrays.asList(
                charge.id(),
                charge.clientId(),
                charge.service(),
                charge.currency(),
                line.period().from(),
                line.period().lastDay(),
                charge.amount(),
                line.discount(),
                line.net(),
                line.discountIds().stream().map(UUID::toString).collect(Collectors.joining(" ")),
                line.parts().stream()
                        .map(part -> part.type() + ": " + part.amount().toPlainString())
                        .collect(Collectors.joining(" | ")),
                line.parts().stream()
                        .map(PricedCharge.Part::unused)
                        .filter(Objects::nonNull)
                        .reduce(BigDecimal::add)
                        .orElse(null));
    }
}
