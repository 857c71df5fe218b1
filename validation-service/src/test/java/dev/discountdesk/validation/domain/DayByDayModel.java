package dev.discountdesk.validation.domain;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.order.DerivedIds;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.policy.DiscountPolicy;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Track;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules once more, as plainly as can be: every period is a set of days. {@link PolicyModel} has the policy's. */
final class DayByDayModel {
    /** Past every day that a test names, so it stands for "never ends". */
    static final int HORIZON = 260;

    /** What a violation comes to. */
    record Finding(int item, String code, @Nullable Integer conflictFrom, BitSet suggestion) {}

    final Set<ClientId> erased = new HashSet<>();

    private final List<BitSet> cycles;
    private final PolicyModel policy;
    private final Map<ClientId, List<ModelDiscount>> byClient = new HashMap<>();

    DayByDayModel(List<Period> cycles, List<Discount> existing) {
        this(cycles, new PolicyModel(DiscountPolicy.EMPTY, 0));
        existing.forEach(each ->
                of(each.clientId()).add(new ModelDiscount(each.id(), each.track(), each.value(), days(each.period()))));
    }

    DayByDayModel(List<Period> cycles, PolicyModel policy) {
        this.cycles = cycles.stream().map(DayByDayModel::days).toList();
        this.policy = policy;
    }

    static BitSet days(@Nullable Period period) {
        return period == null
                ? new BitSet()
                : span(number(period.from()), period.to() == null ? HORIZON : number(period.to()) + 1);
    }

    static int number(LocalDate day) {
        return (int) ChronoUnit.DAYS.between(Fixtures.ORIGIN, day);
    }

    static List<Finding> findingsOf(List<Violation> violations) {
        return violations.stream()
                .map(violation -> new Finding(
                        Integer.parseInt(violation.pointer().substring("#/items/".length())),
                        violation.code(),
                        violation.conflict() == null
                                ? null
                                : number(violation.conflict().from()),
                        days(violation.suggestion())))
                .toList();
    }

    List<ModelDiscount> of(ClientId client) {
        return byClient.computeIfAbsent(client, unused -> new ArrayList<>());
    }

    List<Finding> judge(List<OrderItem> items) {
        return judge(Fixtures.order(items));
    }

    List<Finding> judge(Submission order) {
        Trial trial = new Trial(order);
        List<OrderItem> items = order.items();
        for (int index = 0; index < items.size(); index++) {
            if (items.get(index) instanceof OrderItem.End end) {
                trial.end(index, end, false);
            } else if (erased.contains(order.clientId())) {
                trial.note(index, "CLIENT_ERASED");
            }
            if (items.get(index) instanceof OrderItem.Move move) {
                trial.move(index, move);
            }
        }
        for (int index = 0; index < items.size(); index++) {
            ModelDiscount moved = trial.moved.get(index);
            if (items.get(index) instanceof OrderItem.Add add) {
                UUID id = DerivedIds.ofDiscount(order.submissionId(), index);
                trial.add(index, new ModelDiscount(id, add.track(), add.value(), days(add.period())));
            } else if (moved != null) {
                trial.add(index, moved);
            }
        }
        if (trial.findings.stream().allMatch(finding -> finding.code().equals("FREE_OF_CHARGE"))) {
            byClient.put(order.clientId(), trial.storedAndEarlier());
        }
        return trial.findings;
    }

    private static BitSet span(int first, int afterLast) {
        BitSet days = new BitSet();
        days.set(first, afterLast);
        return days;
    }

    /** One order, carried out on a copy of its client's discounts. */
    private final class Trial {
        private final Submission order;
        private final List<ModelDiscount> stored;
        private final List<ModelDiscount> earlier = new ArrayList<>();
        private final Map<Integer, ModelDiscount> moved = new HashMap<>();
        private final List<Finding> findings = new ArrayList<>();

        Trial(Submission order) {
            this.order = order;
            stored = new ArrayList<>(of(order.clientId()));
        }

        /** Returns what it removed. */
        Optional<ModelDiscount> end(int index, OrderItem.End item, boolean isMove) {
            Track track = item.track();
            int day = number(item.from());
            ModelDiscount found = stored.stream()
                    .filter(each -> each.track().equals(track) && each.days().get(day))
                    .findAny()
                    .orElse(null);
            if (found == null) {
                note(index, track.service().equals(Fixtures.RADIO) ? "SERVICE_NOT_FOUND" : "DISCOUNT_NOT_FOUND");
                return Optional.empty();
            }
            LocalDate seen = item.discountTo();
            if (seen != null
                    && Math.min(number(seen) + 1, HORIZON) != found.days().length()) {
                note(new Finding(index, "DISCOUNT_CHANGED", found.first(), new BitSet()));
            }
            if (isMove && found.isCredit()) {
                note(index, "NOT_MOVABLE");
                return Optional.empty();
            }
            stored.remove(found);
            if (found.first() < day) {
                stored.add(found.on(span(found.first(), day)));
            }
            ModelDiscount removed = found.on(span(day, found.days().length()));
            firstCycleChangedBy(removed)
                    .ifPresent(first -> note(new Finding(index, "OVERLAPS_BILL_CYCLE", first, new BitSet())));
            return Optional.of(removed);
        }

        void move(int index, OrderItem.Move move) {
            end(index, move.asEnd(), true).ifPresent(removed -> {
                int first = number(requireNonNullElse(move.resumeOn(), move.from()));
                boolean neverEnds = removed.days().get(HORIZON - 1);
                boolean spreads = ServiceCode.EVERY.equals(move.toService())
                        && !removed.grantedOn().isEvery();
                if (spreads || (neverEnds && first < removed.grantedFirst())) {
                    note(index, "NOT_MOVABLE");
                }
                List<UUID> continues = Stream.concat(Stream.of(removed.id()), removed.continues().stream())
                        .toList();
                moved.put(
                        index,
                        new ModelDiscount(
                                DerivedIds.ofDiscount(order.submissionId(), index),
                                new Track(
                                        requireNonNullElse(
                                                move.toService(), move.track().service()),
                                        move.track().type()),
                                removed.value(),
                                span(
                                        first,
                                        neverEnds
                                                ? HORIZON
                                                : first + removed.days().cardinality()),
                                continues,
                                removed.grantedFirst(),
                                removed.grantedOn()));
            });
        }

        void add(int index, ModelDiscount wanted) {
            ServiceCode service = wanted.track().service();
            if (service.equals(Fixtures.FAX) || service.equals(Fixtures.RADIO)) {
                note(index, service.equals(Fixtures.FAX) ? "SERVICE_DISABLED" : "SERVICE_NOT_FOUND");
            }
            if (wanted.value() instanceof FixedAmount amount
                    && !amount.money().currency().equals(Fixtures.EUR)) {
                note(index, "CURRENCY_MISMATCH");
            }
            if (wanted.value().toString().equals("100")) {
                note(index, "FREE_OF_CHARGE");
            }
            boolean isMove = moved.containsKey(index);
            boolean changesService =
                    !wanted.track().equals(order.items().get(index).track());
            boolean isApproved = order.approvedBy() != null;
            policy.ofLimits(wanted, storedAndEarlier(), isApproved, changesService)
                    .forEach(code -> note(index, code));
            if (!isMove) {
                ofSales(wanted.track().type()).forEach(code -> note(index, code));
            }
            Map<String, Integer> conflicts = conflicts(wanted);
            BitSet suggestion = isMove || conflicts.isEmpty() ? new BitSet() : suggestion(wanted, isApproved);
            conflicts.forEach((code, from) -> note(new Finding(index, code, from, suggestion)));
            earlier.add(wanted);
        }

        List<ModelDiscount> storedAndEarlier() {
            return Stream.concat(stored.stream(), earlier.stream()).toList();
        }

        private List<String> ofSales(DiscountType type) {
            long others = byClient.entrySet().stream()
                    .filter(client -> !client.getKey().equals(order.clientId()))
                    .filter(client -> client.getValue().stream().anyMatch(each -> each.isOf(type)))
                    .count();
            boolean hasIt =
                    Stream.concat(stored.stream(), moved.values().stream()).anyMatch(each -> each.isOf(type));
            return policy.ofSales(type, others, hasIt);
        }

        /** For each code, the first day of the earliest thing that is in the way. */
        private Map<String, Integer> conflicts(ModelDiscount wanted) {
            DiscountType type = wanted.track().type();
            Map<String, Integer> conflicts = new HashMap<>();
            firstCycleChangedBy(wanted).ifPresent(first -> conflicts.put("OVERLAPS_BILL_CYCLE", first));
            for (ModelDiscount other : storedAndEarlier()) {
                if (wanted.meets(other) && other.isOf(type)) {
                    conflicts.merge(
                            stored.contains(other) ? "OVERLAPS_DISCOUNT" : "OVERLAPS_ORDER_ITEM",
                            other.first(),
                            Math::min);
                } else if (wanted.meets(other)
                        && policy.excludeEachOther(type, other.track().type())) {
                    conflicts.merge("EXCLUDED_TYPE", other.first(), Math::min);
                }
            }
            return conflicts;
        }

        /** The first day that would pass by itself, and as many days after it as would pass with it. */
        private BitSet suggestion(ModelDiscount wanted, boolean isApproved) {
            List<ModelDiscount> others = storedAndEarlier();
            BitSet days = new BitSet();
            for (int day = wanted.first(); day < wanted.days().length(); day++) {
                days.set(day);
                ModelDiscount onDay = wanted.on(span(day, day + 1));
                if (!conflicts(onDay).isEmpty()
                        || !policy.allowsDay(onDay, others)
                        || !policy.allowsRun(wanted.on(days), others, isApproved)) {
                    days.clear(day);
                    if (!days.isEmpty()) {
                        break;
                    }
                }
            }
            return days;
        }

        private Optional<Integer> firstCycleChangedBy(ModelDiscount change) {
            BitSet days = change.lastsUntilUsed() ? span(change.first(), HORIZON) : change.days();
            return cycles.stream()
                    .filter(days::intersects)
                    .map(cycle -> cycle.nextSetBit(0))
                    .min(Integer::compare);
        }

        private void note(int index, String code) {
            note(new Finding(index, code, null, new BitSet()));
        }

        private void note(Finding finding) {
            if (findings.stream()
                    .noneMatch(other ->
                            other.item() == finding.item() && other.code().equals(finding.code()))) {
                findings.add(finding);
            }
        }
    }
}
