package dev.discountdesk.validation.domain;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.policy.DiscountPolicy;
import dev.discountdesk.contracts.policy.Limit;
import dev.discountdesk.contracts.policy.ListedType;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.DiscountValue;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.ServiceCode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The policy's rules for {@link DayByDayModel}. Every order is submitted on the day {@code today}. */
record PolicyModel(DiscountPolicy policy, int today) {
    private static final int BREAK = 28;

    List<String> ofSales(DiscountType type, long otherClients, boolean hasIt) {
        ListedType listed = listed(type);
        List<String> codes = new ArrayList<>();
        if (Boolean.TRUE.equals(listed.retired())) {
            codes.add("TYPE_RETIRED");
        }
        if (date(today).isBefore(requireNonNullElse(listed.soldFrom(), LocalDate.MIN))
                || date(today).isAfter(requireNonNullElse(listed.soldUntil(), LocalDate.MAX))) {
            codes.add("NOT_ON_SALE");
        }
        if (otherClients >= requireNonNullElse(listed.maxClients(), Integer.MAX_VALUE)) {
            codes.add("SOLD_OUT");
        }
        if (hasIt && Boolean.TRUE.equals(listed.oncePerClient())) {
            codes.add("ALREADY_GRANTED");
        }
        return codes;
    }

    List<String> ofLimits(
            ModelDiscount wanted, List<ModelDiscount> others, boolean isApproved, boolean changesService) {
        ListedType listed = listed(wanted.track().type());
        boolean isMove = !wanted.continues().isEmpty();
        List<String> codes = new ArrayList<>();
        if (exceeds(listed.max(), wanted, others, !isMove)) {
            codes.add("EXCEEDS_LIMIT");
        }
        if (!isApproved && exceeds(listed.approvalAbove(), wanted, others, !isMove || changesService)) {
            codes.add("APPROVAL_REQUIRED");
        }
        if (takesTooMuch(wanted, others)) {
            codes.add("EXCEEDS_COMBINED_LIMIT");
        }
        if (isTooFarBack(wanted)) {
            codes.add("TOO_FAR_BACK");
        }
        return codes;
    }

    boolean excludeEachOther(DiscountType one, DiscountType other) {
        return requireNonNullElse(listed(one).excludes(), List.of()).contains(other)
                || requireNonNullElse(listed(other).excludes(), List.of()).contains(one);
    }

    /** A percentage that is too large by itself is so on any day, which is no fault of the day. */
    boolean allowsDay(ModelDiscount onOneDay, List<ModelDiscount> others) {
        return !isTooFarBack(onOneDay) && (!takesTooMuch(onOneDay, others) || takesTooMuch(onOneDay, List.of()));
    }

    boolean allowsRun(ModelDiscount wanted, List<ModelDiscount> others, boolean isApproved) {
        ListedType listed = listed(wanted.track().type());
        return !isTooLong(listed.max(), wanted, others, true)
                && (isApproved || !isTooLong(listed.approvalAbove(), wanted, others, true));
    }

    private boolean isTooFarBack(ModelDiscount wanted) {
        ListedType listed = listed(wanted.track().type());
        boolean hasLimit = listed.max() != null || listed.approvalAbove() != null;
        return today - wanted.first() > requireNonNullElse(policy.maxBackdateDays(), Integer.MAX_VALUE)
                || (wanted.lastsUntilUsed() && hasLimit && month(wanted.first()).isBefore(month(today)));
    }

    private boolean takesTooMuch(ModelDiscount wanted, List<ModelDiscount> others) {
        Percent most = policy.maxCombinedPercent();
        if (most == null || !(wanted.value() instanceof Percent own)) {
            return false;
        }
        return wanted.services().stream()
                .anyMatch(service -> wanted.days().stream().anyMatch(day -> {
                    BigDecimal left = own.remainder();
                    for (ModelDiscount other : others) {
                        if (other.value() instanceof Percent percent
                                && other.days().get(day)
                                && other.countsOn(service)
                                && !other.isOf(wanted.track().type())) {
                            left = left.multiply(percent.remainder());
                        }
                    }
                    return left.compareTo(most.remainder()) < 0;
                }));
    }

    private static boolean exceeds(
            @Nullable Limit limit, ModelDiscount wanted, List<ModelDiscount> others, boolean inFull) {
        return limit != null
                && ((inFull && isTooLarge(limit, wanted, others)) || isTooLong(limit, wanted, others, inFull));
    }

    /** The tests' limits name no values, or a percentage and one amount of credit in euros. */
    private static boolean isTooLarge(Limit limit, ModelDiscount wanted, List<ModelDiscount> others) {
        if (limit.percent() == null || limit.amounts() == null) {
            return false;
        }
        if (wanted.value() instanceof Percent percent) {
            return percent.value().compareTo(limit.percent().value()) > 0;
        }
        int most = euros(limit.amounts().get(0));
        return !wanted.isCredit()
                || wanted.services().stream()
                        .anyMatch(service -> most
                                < Stream.concat(Stream.of(wanted), ofItsTypeOn(service, wanted, others).stream())
                                        .filter(each -> each.isCredit()
                                                && month(each.first()).equals(month(wanted.first())))
                                        .mapToInt(each -> euros(each.value()))
                                        .sum());
    }

    private static boolean isTooLong(
            @Nullable Limit limit, ModelDiscount wanted, List<ModelDiscount> others, boolean inFull) {
        if (limit == null || limit.months() == null) {
            return false;
        }
        for (ServiceCode service : wanted.services()) {
            List<ModelDiscount> onService = ofItsTypeOn(service, wanted, others);
            BitSet days = (BitSet) wanted.days().clone();
            onService.forEach(each -> days.or(each.days()));
            int first = endOfRun(days, wanted.first(), -1);
            int last = endOfRun(days, wanted.first(), 1);
            boolean joinsStranger = onService.stream()
                    .anyMatch(each -> each.first() >= first
                            && each.first() <= last
                            && !each.grant().equals(wanted.grant()));
            if ((inFull || joinsStranger) && date(last).isAfter(limit.months().lastDayFrom(date(first)))) {
                return true;
            }
        }
        return false;
    }

    private static int endOfRun(BitSet days, int start, int step) {
        int end = start;
        for (int day = start; day >= 0 && Math.abs(day - end) <= BREAK; day += step) {
            end = days.get(day) ? day : end;
        }
        return end;
    }

    private static List<ModelDiscount> ofItsTypeOn(
            ServiceCode service, ModelDiscount wanted, List<ModelDiscount> others) {
        return others.stream()
                .filter(each -> each.isOf(wanted.track().type()) && each.countsOn(service))
                .toList();
    }

    private ListedType listed(DiscountType type) {
        return requireNonNullElse(policy.types(), List.<ListedType>of()).stream()
                .filter(listed -> listed.code().equals(type))
                .findAny()
                .orElse(new ListedType(type, null, null, null, null, null));
    }

    private static int euros(DiscountValue value) {
        return ((FixedAmount) value).money().amount().intValueExact();
    }

    private static LocalDate date(int day) {
        return Fixtures.ORIGIN.plusDays(day);
    }

    private static YearMonth month(int day) {
        return YearMonth.from(date(day));
    }
}
