package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.OrdersApi;
import dev.discountdesk.console.api.Violation;
import dev.discountdesk.console.cycles.ClientCalendar;
import dev.discountdesk.console.cycles.ClientCalendars;
import dev.discountdesk.console.orders.OrderPreview.Judgement;
import dev.discountdesk.console.orders.OrderPreview.Outlook;
import dev.discountdesk.console.orders.OrderPreview.Start;
import dev.discountdesk.console.timeline.Proposal;
import dev.discountdesk.console.timeline.Timeline;
import dev.discountdesk.console.timeline.Window;
import dev.discountdesk.console.web.Part;
import dev.discountdesk.console.web.Remarks;
import dev.discountdesk.console.web.Wording;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Gathers a preview from three services, and makes do without those that are unavailable. */
@Singleton
class OrderPreviewer {

    private final ClientsApi clients;
    private final ClientCalendars calendars;
    private final OrdersApi orders;
    private final Clock clock;

    OrderPreviewer(
            @RestClient ClientsApi clients, ClientCalendars calendars, @RestClient OrdersApi orders, Clock clock) {
        this.clients = clients;
        this.calendars = calendars;
        this.orders = orders;
        this.clock = clock;
    }

    OrderPreview preview(OrderForm form) {
        Part<Optional<Client>> client = Part.load(() -> clients.find(form.clientId()), Optional.empty());
        Part<List<Discount>> discounts = Part.list(() -> client.value()
                .map(found -> clients.discountsOf(found.id()).items())
                .orElse(List.of()));
        Part<ClientCalendar> calendar = calendars.of(client.value().orElse(null));
        List<String> troubles = Stream.of(client.trouble(), discounts.trouble(), calendar.trouble())
                .filter(Objects::nonNull)
                .distinct()
                .toList();

        // The rules need those same services, so asking would only make the user wait for another refusal.
        Judgement unknown = new Judgement(Outlook.UNKNOWN, new Remarks());
        Part<Judgement> judged = troubles.isEmpty()
                ? Part.load(() -> judge(form, discounts.value()), unknown)
                : new Part<>(unknown, null);
        Judgement judgement = form.addFaultsTo(new Remarks()).errors() == 0
                ? judged.value()
                : new Judgement(
                        Outlook.UNREADABLE,
                        form.addFaultsTo(judged.value().remarks()),
                        judged.value().combined(),
                        false);

        LocalDate today = LocalDate.now(clock);
        List<Proposal> proposals = form.proposals(judgement.remarks(), discounts.value());
        return new OrderPreview(
                judgement,
                Effect.of(form.rows(), discounts.value(), today).orElse(null),
                client.value().orElse(null),
                discounts.value(),
                calendar.trouble() == null ? starts(calendar.value(), today) : List.of(),
                Timeline.of(
                        windowFor(proposals, today),
                        today,
                        discounts.value(),
                        calendar.value().cycles(),
                        proposals),
                judged.trouble() == null ? troubles : List.of(judged.trouble()));
    }

    private Judgement judge(OrderForm form, List<Discount> held) {
        Outgoing outgoing = form.completeRows();
        if (outgoing.request().items().isEmpty()) {
            return new Judgement(Outlook.INCOMPLETE, new Remarks());
        }
        try {
            OrdersApi.Preview answer = orders.preview(outgoing.request());
            return new Judgement(
                    outlook(form, answer),
                    outgoing.placeViolations(answer.violations().stream()
                            .map(violation -> violation.saying(Wording.describing(violation.detail(), held)))
                            .toList()),
                    outgoing.percentsByRow(answer.combined()),
                    outgoing.missesBilledDays(answer.violations()));
        } catch (ApiException e) {
            if (e.status() != 400) {
                throw e;
            }
            return new Judgement(Outlook.UNREADABLE, outgoing.placeFaults(e.problem()));
        }
    }

    private static Outlook outlook(OrderForm form, OrdersApi.Preview answer) {
        if (answer.violations().stream().anyMatch(Violation::blocks)) {
            return Outlook.REFUSED;
        }
        if (!form.rows().stream().allMatch(ItemRow::complete)) {
            return Outlook.INCOMPLETE;
        }
        return answer.valid() ? Outlook.PASSES : Outlook.NEEDS_APPROVAL;
    }

    private static List<Start> starts(ClientCalendar calendar, LocalDate today) {
        Optional<LocalDate> unbilled = calendar.firstUnbilledDay();
        List<Start> starts = new ArrayList<>();
        unbilled.filter(day -> day.isBefore(today))
                .ifPresent(day -> starts.add(new Start("the first unbilled day", day)));
        if (unbilled.filter(today::isBefore).isEmpty()) {
            starts.add(new Start("today", today));
        }
        starts.add(new Start("the next cycle", calendar.upcoming().from()));
        return starts;
    }

    static Window windowFor(List<Proposal> proposals, LocalDate today) {
        return Window.around(today)
                .including(proposals.stream()
                        .flatMap(
                                proposal -> Stream.concat(Stream.of(proposal.from()), Stream.ofNullable(proposal.to())))
                        .toList());
    }
}
