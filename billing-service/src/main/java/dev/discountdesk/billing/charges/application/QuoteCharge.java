package dev.discountdesk.billing.charges.application;

import dev.discountdesk.billing.application.Calendars;
import dev.discountdesk.billing.charges.domain.Hypothesis;
import dev.discountdesk.billing.charges.domain.Quote;
import dev.discountdesk.billing.charges.persistence.CancellationTable;
import dev.discountdesk.billing.charges.persistence.UseTables;
import dev.discountdesk.billing.pricing.application.PricingMemory;
import dev.discountdesk.billing.pricing.domain.ChargesNotPriceableException;
import dev.discountdesk.billing.pricing.domain.Refusal;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.contracts.value.Money;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.storage.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** Tells what a client would be billed for one charge, with an order that may not be stored yet. It stores nothing. */
@Singleton
public class QuoteCharge {
    /** The amount is in the client's currency. */
    public record Question(
            ClientId clientId,
            List<OrderItem> items,
            ServiceCode service,
            ChargeKind kind,
            BigDecimal amount,
            Period days) {}

    public record Answer(Money amount, List<Quote.Priced> lines) {}

    private final Database database;
    private final Hypotheses hypotheses;
    private final Calendars calendars;
    private final UseTables uses;
    private final CancellationTable cancellations;

    QuoteCharge(
            Database database,
            Hypotheses hypotheses,
            Calendars calendars,
            UseTables uses,
            CancellationTable cancellations) {
        this.database = database;
        this.hypotheses = hypotheses;
        this.calendars = calendars;
        this.uses = uses;
        this.cancellations = cancellations;
    }

    public Uni<Answer> answer(Question question, PricingMemory.Share memory) {
        return hypotheses
                .client(question.clientId())
                .chain(client -> pieces(client, question.days())
                        .map(pieces -> new Quote(
                                question.service(), question.kind(), money(question.amount(), client), pieces))
                        .chain(quote -> hypotheses
                                .of(
                                        client,
                                        question.items(),
                                        Set.of(quote.service()),
                                        quote.pieces().stream()
                                                .map(Quote.Piece::cycle)
                                                .toList(),
                                        memory)
                                .chain(hypothesis -> price(quote, client, hypothesis))));
    }

    private Uni<List<Quote.Piece>> pieces(ClientFacts client, Period days) {
        List<GroupDays> memberships = client.billGroups().within(days);
        if (memberships.isEmpty() || memberships.get(0).period().from().isAfter(days.from())) {
            throw refused(
                    Refusal.Reason.STARTS_OUTSIDE_CYCLE, client.id() + " is in no bill group on " + days.from() + ".");
        }
        return Slices.inTurn(
                        memberships.stream().limit(Quote.MAX_CYCLES + 1).toList(),
                        inGroup -> calendars
                                .forecast(inGroup.group(), inGroup.period().from(), Quote.MAX_CYCLES + 1)
                                .map(forecast -> Quote.cut(inGroup.period(), forecast)))
                .map(byGroup -> byGroup.stream().flatMap(List::stream).toList())
                .invoke(pieces -> {
                    if (pieces.size() > Quote.MAX_CYCLES) {
                        throw refused(
                                Refusal.Reason.TOO_MANY_CYCLES,
                                days + " has more than " + Quote.MAX_CYCLES + " bill cycles. Ask about fewer days.");
                    }
                });
    }

    private Uni<Answer> price(Quote quote, ClientFacts client, Hypothesis hypothesis) {
        Set<UUID> credits = hypothesis.creditsOn(quote.service());
        return database.search(() -> uses.ofCredits(credits))
                .chain(used -> database.search(() -> cancellations.idsAmong(credits))
                        .chain(cancelled -> Offload.when(true, () -> quote.price(client, hypothesis, used, cancelled))))
                .map(lines -> new Answer(quote.amount(), lines));
    }

    private static Money money(BigDecimal amount, ClientFacts client) {
        try {
            return new Money(amount, client.currency());
        } catch (InvalidValueException tooPrecise) {
            throw refused(Refusal.Reason.TOO_PRECISE, "The amount " + tooPrecise.getMessage());
        }
    }

    private static ChargesNotPriceableException refused(Refusal.Reason reason, String detail) {
        return new ChargesNotPriceableException(new Refusal(Refusal.WHOLE_CALL, reason, detail, null));
    }
}
