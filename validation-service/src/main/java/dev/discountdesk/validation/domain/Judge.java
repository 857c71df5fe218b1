package dev.discountdesk.validation.domain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.discount.DiscountChange;
import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.CycleCoverage;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.Timeline;
import dev.discountdesk.contracts.value.Track;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** An order that does not say when it was submitted, such as a preview, counts as submitted {@code now}. */
    public Judge(List<Rule> rules, Policy policy, BillCalendar calendar, List<ClientFacts> clients, Instant now) {
        this.rules = rules;
        this.policy = policy;
        this.now = now;
        coverage = new CycleCoverage(calendar.cycles());
        states = clients.stream().collect(Collectors.toMap(ClientFacts::id, ClientState::of));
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
        violations.addAll(examine(order, this::check));
        if (state != null && Violation.noneBlocks(violations)) {
            return Verdict.on(order, violations, state.discounts().apply(order), now);
        }
        return Verdict.on(order, violations, now);
    }

    /** Shows each item to the examiner as a rule sees it, and returns the findings in item order. Changes nothing. */
    public <T> List<T> examine(Submission order, Function<ItemContext, List<T>> examiner) {
        ClientState state = states.get(order.clientId());
        OrderContext context = new OrderContext(
                order, LocalDate.ofInstant(requireNonNullElse(order.submittedAt(), now), ZoneOffset.UTC), policy);
        Map<Integer, List<T>> byItem = new TreeMap<>();
        Consumer<ItemContext> examine = item -> byItem.put(item.index(), examiner.apply(item));
        Deque<DiscountChange.Ended> tried = new ArrayDeque<>();
        try {
            if (state != null) {
                checkEnds(context, state, tried, examine);
            }
            checkAdds(context, state, examine);
        } finally {
            tried.forEach(ended -> requireNonNull(state).discounts().undo(ended));
        }
        return byItem.values().stream().flatMap(List::stream).toList();
    }

    /** An END that finds its discount counts as done for the items after it, even if it is refused itself. */
    private void checkEnds(
            OrderContext context, ClientState state, Deque<DiscountChange.Ended> tried, Consumer<ItemContext> examine) {
        Submission order = context.submission();
        for (int index = 0; index < order.items().size(); index++) {
            if (order.items().get(index) instanceof OrderItem.End end) {
                Optional<DiscountChange.Ended> ended = state.discounts().end(end, order.orderId());
                ended.ifPresent(tried::push);
                Period removed = ended.map(DiscountChange.Ended::removedDays).orElse(null);
                examine.accept(new ItemContext(context, index, end, removed, state, billedDaysOf(state), List.of()));
            }
        }
    }

    private void checkAdds(OrderContext context, @Nullable ClientState state, Consumer<ItemContext> examine) {
        Submission order = context.submission();
        Map<Track, List<EarlierItem>> byTrack = new HashMap<>();
        for (int index = 0; index < order.items().size(); index++) {
            if (order.items().get(index) instanceof OrderItem.Add add) {
                List<EarlierItem> earlier = byTrack.computeIfAbsent(add.track(), unused -> new ArrayList<>());
                examine.accept(new ItemContext(context, index, add, add.period(), state, billedDaysOf(state), earlier));
                earlier.add(new EarlierItem(index, add.period()));
            }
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
        return found;
    }
}
