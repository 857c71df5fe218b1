package dev.discountdesk.console.cost;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.Problem;
import dev.discountdesk.console.api.Query;
import dev.discountdesk.console.web.Fields;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The months that the cost page covers, and what it is narrowed by. What is blank does not narrow it. */
public record CostFilter(YearMonth from, YearMonth to, String service, String group, String currency) {

    private static final int USUAL_MONTHS = 12;
    private static final int MOST_MONTHS = 24;

    /** Without months, it is the twelve that end with the current one. */
    static CostFilter read(Fields query, YearMonth current) {
        Optional<YearMonth> first = month(query.text("from"));
        YearMonth to = month(query.text("to"))
                .orElse(first.map(month -> month.plusMonths(USUAL_MONTHS - 1)).orElse(current));
        YearMonth from = first.orElse(to.minusMonths(USUAL_MONTHS - 1));
        if (to.isBefore(from) || from.until(to, ChronoUnit.MONTHS) >= MOST_MONTHS) {
            throw refusal("Choose up to " + MOST_MONTHS + " months, the earlier one first.");
        }
        return new CostFilter(
                from,
                to,
                Fields.code(query.text("service")),
                Fields.code(query.text("group")),
                Fields.code(query.text("currency")));
    }

    private static Optional<YearMonth> month(String typed) {
        return typed.isEmpty()
                ? Optional.empty()
                : Optional.of(YearMonth.from(
                        Fields.day(typed + "-01").orElseThrow(() -> refusal("Write a month like 2027-06."))));
    }

    private static ApiException refusal(String why) {
        return new ApiException(Problem.of(400, "These months cannot be shown", why));
    }

    List<YearMonth> months() {
        return Stream.iterate(from, month -> !month.isAfter(to), month -> month.plusMonths(1))
                .toList();
    }

    CostFilter in(String other) {
        return new CostFilter(from, to, service, group, other);
    }

    CostFilter only(YearMonth month) {
        return new CostFilter(month, month, service, group, currency);
    }

    /** As the API and the page of lines take it. */
    Query query() {
        return narrowing().with("from", from.atDay(1)).with("to", to.atEndOfMonth());
    }

    public Address lines() {
        return new Address("/lines", query());
    }

    public Address pageIn(String other) {
        return at("/cost").with("currency", other);
    }

    public Address file(String by, String extension) {
        return at("/cost/totals." + extension).with("by", by);
    }

    private Address at(String path) {
        return new Address(path, narrowing().with("from", from).with("to", to));
    }

    private Query narrowing() {
        return Query.of("service", service).with("group", group).with("currency", currency);
    }
}
