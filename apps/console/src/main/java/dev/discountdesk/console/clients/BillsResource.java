package dev.discountdesk.console.clients;

import static dev.discountdesk.console.web.Fields.blankIfAbsent;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.BillCycle;
import dev.discountdesk.console.api.BillCyclesApi;
import dev.discountdesk.console.api.ChargeLine;
import dev.discountdesk.console.api.ChargesApi;
import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.Credit;
import dev.discountdesk.console.api.Page;
import dev.discountdesk.console.api.Query;
import dev.discountdesk.console.api.Sums;
import dev.discountdesk.console.web.Answers;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A client's bills: one cycle's lines with what each discount took off, what each has given so far, and the credits. */
@Path("/clients/{id}/bills")
@Produces(Answers.HTML)
@Blocking
public class BillsResource {

    private static final int LINES_PER_PAGE = 100;
    private static final int CREDITS_SHOWN = 100;

    @CheckedTemplate(basePath = "clients")
    static class Templates {
        static native TemplateInstance bills(
                Client client,
                List<Bill> bills,
                @Nullable Bill shown,
                Page<ChargeLine> lines,
                DiscountTerms terms,
                Page<ChargesApi.DiscountTotal> given,
                Page<Credit> credits);
    }

    /** What the client was charged in one cycle. */
    public record Bill(BillCycle cycle, Sums sums) {}

    private final ClientsApi clients;
    private final ChargesApi charges;
    private final BillCyclesApi cycles;

    BillsResource(@RestClient ClientsApi clients, @RestClient ChargesApi charges, @RestClient BillCyclesApi cycles) {
        this.clients = clients;
        this.charges = charges;
        this.cycles = cycles;
    }

    /** Without a cycle it shows the latest bill. */
    @GET
    public TemplateInstance show(
            @RestPath String id, @RestQuery @Nullable String cycle, @RestQuery @Nullable String after) {
        Client client = clients.get(id).value();
        Query own = Query.of("clientId", id);
        List<Bill> bills = newestFirst(charges.allTotals(own, "cycleId,group"));
        Optional<Bill> shown = bills.stream()
                .filter(bill -> cycle == null || bill.cycle().id().equals(cycle))
                .findFirst();
        return Templates.bills(
                client,
                bills,
                shown.orElse(null),
                shown.map(bill -> charges.lines(own.with("cycleId", bill.cycle().id()), after, LINES_PER_PAGE))
                        .orElse(new Page<>(List.of(), null)),
                DiscountTerms.of(clients.discountsOf(id).items()),
                charges.byDiscountOf(id),
                charges.credits(own, null, CREDITS_SHOWN));
    }

    @POST
    @Path("credits/{discountId}/cancel")
    public Response cancelCredit(@RestPath String id, @RestPath String discountId, @RestForm @Nullable String reason) {
        charges.cancelCredit(discountId, new ChargesApi.Cancelling(reason));
        return Answers.goTo(Address.of("/clients").then(id).then("bills"));
    }

    private List<Bill> newestFirst(List<ChargesApi.LineTotal> totals) {
        Map<String, BillCycle> byId = totals.stream()
                .map(total -> blankIfAbsent(total.group()))
                .distinct()
                .flatMap(group -> cycles.ofGroup(group).stream())
                .collect(Collectors.toMap(BillCycle::id, cycle -> cycle));
        return totals.stream()
                .map(total -> new Bill(Objects.requireNonNull(byId.get(total.cycleId())), total.sums()))
                .sorted(Comparator.comparing((Bill bill) -> bill.cycle().from()).reversed())
                .toList();
    }
}
