package dev.discountdesk.validation.domain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.discount.DiscountChange;
import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.CycleCoverage;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.Timeline;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Judges orders one after another against what was read, with no side effects beyond itself. A client's later orders
 * see the effect of its earlier, valid ones. Verdicts and previews both come from here.
 */
public final class Judge {
    private final List<Rule> rules;
    private final Policy policy;
    private final Instant now;
    private final CycleCoverage coverage;
    private final Map<ClientId, ClientState> states;
    private final Places places;

    /** For orders of types that have no {@code maxClients}. */
    public Judge(List<Rule> rules, Policy policy, BillCalendar calendar, List<ClientFacts> clients, Instant now) {
        this(rules, policy, calendar, clients, List.of(), now);
    }

    /** An order that does not say when it was submitted, such as a preview, counts as submitted {@code now}. */
    public Judge(
            List<Rule> rules,
            Policy policy,
            BillCalendar calendar,
            List<ClientFacts> clients,
            List<Snapshot.PlacesTaken> placesTaken,
            Instant now) {
        this.rules = rules;
        this.policy = policy;
        this.now = now;
        coverage = new CycleCoverage(calendar.cycles());
        states = clients.stream().collect(Collectors.toMap(ClientFacts::id, ClientState::of));
        places = new Places(policy, placesTaken);
    }

    /** All that is wrong with the order, item by item. */
    public List<Violation> judge(Submission order) {
        return decide(order).violations();
    }

    /** The verdict, which for a valid order also tells the days that it ends. */
    public Verdict decide(Submission order) {
        ClientState state = states.get(order.clientId());
        List<Violation> violations = new ArrayList<>();
        if (state == null) {
            violations.add(
                    Violation.error("CLIENT_NOT_FOUND", "#/clientId", "There is no client " + order.clientId() + "."));
        }
        // Both halves of a MOVE may break one rule. The item is told once.
        Set<List<String>> told = new HashSet<>();
        examine(order, this::check).stream()
                .filter(violation -> told.add(List.of(violation.pointer(), violation.code())))
                .forEach(violations::add);
        if (state != null && Violation.noneBlocks(violations)) {
            return Verdict.on(order, violations, places.apply(order, state), now);
        }
        return Verdict.on(order, VerdictSize.thatFit(violations), now);
    }

    /** As the orders judged so far have left them. */
    public List<Snapshot.PlacesTaken> placesTaken() {
        return places.taken();
    }

    /** Shows each item to the examiner as a rule sees it, and returns the findings in item order. Changes nothing. */
    public <T> List<T> examine(Submission order, Function<ItemContext, List<T>> examiner) {
        ClientState state = states.get(order.clientId());
        OrderContext context = new OrderContext(
                order,
                LocalDate.ofInstant(requireNonNullElse(order.submittedAt(), now), ZoneOffset.UTC),
                policy,
                state == null ? Set.of() : places.soldOut(order, state),
                List.of());
        Map<Integer, List<T>> byItem = new TreeMap<>();
        Consumer<ItemContext> examine = item -> byItem.computeIfAbsent(item.index(), unused -> new ArrayList<>())
                .addAll(examiner.apply(item));
        Deque<DiscountChange.Ended> tried = new ArrayDeque<>();
        try {
            Map<Integer, Discount> ended = state == null ? Map.of() : examineEnds(context, state, tried, examine);
            examineAdditions(context.with(additionsOf(order, ended)), state, examine);
        } finally {
            tried.forEach(ended -> requireNonNull(state).discounts().undo(ended));
        }
        return byItem.values().stream().flatMap(List::stream).toList();
    }

    /**
     * An END or a MOVE that finds its discount counts as done for the items after it, even if it is refused itself.
     * Returns the discounts that were ended, by the index of their item.
     */
    private Map<Integer, Discount> examineEnds(
            OrderContext context, ClientState state, Deque<DiscountChange.Ended> tried, Consumer<ItemContext> examine) {
        Submission order = context.submission();
        Map<Integer, Discount> byIndex = new HashMap<>();
        for (int index = 0; index < order.items().size(); index++) {
            OrderItem item = order.items().get(index);
            if ((item instanceof OrderItem.Move move ? move.asEnd() : item) instanceof OrderItem.End end) {
                DiscountChange.Ended ended =
                        state.discounts().end(end, order.orderId()).orElse(null);
                Discount found = ended == null ? null : ended.discount();
                Period changedDays = null;
                if (ended != null
                        && item instanceof OrderItem.Move
                        && ended.discount().value().isOneOff()) {
                    state.discounts().undo(ended);
                } else if (ended != null) {
                    tried.push(ended);
                    byIndex.put(index, ended.discount());
                    changedDays = ended.changedDays();
                }
                examine.accept(new ItemContext(context, index, end, found, changedDays, state, billedDaysOf(state)));
            }
        }
        return byIndex;
    }

    private static List<Addition> additionsOf(Submission order, Map<Integer, Discount> ended) {
        List<Addition> additions = new ArrayList<>();
        for (int index = 0; index < order.items().size(); index++) {
            OrderItem item = order.items().get(index);
            Discount found = ended.get(index);
            if (item instanceof OrderItem.Add add) {
                additions.add(new Addition(index, add, null));
            } else if (item instanceof OrderItem.Move move && found != null) {
                additions.add(new Addition(index, move.asAdd(found), found));
            }
        }
        return additions;
    }

    private void examineAdditions(OrderContext context, @Nullable ClientState state, Consumer<ItemContext> examine) {
        for (Addition each : context.additions()) {
            examine.accept(new ItemContext(
                    context,
                    each.index(),
                    each.add(),
                    each.movedFrom(),
                    each.add().daysAtStake(),
                    state,
                    billedDaysOf(state)));
        }
    }

    /** A client that does not exist is judged as one that would be created without a bill group. */
    private Timeline<CycleCoverage.CoveredDays> billedDaysOf(@Nullable ClientState state) {
        return coverage.of(
                state == null ? BillGroupHistory.ALWAYS_DEFAULT : state.facts().billGroups());
    }

    private List<Violation> check(ItemContext context) {
        List<Violation> found = new ArrayList<>();
        rules.forEach(rule -> rule.check(context).ifPresent(found::add));
        return Suggestions.addTo(found, context, rules);
    }
}
