package dev.discountdesk.billing.charges.rest;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.billing.charges.domain.LineFilter;
import dev.discountdesk.billing.charges.domain.TotalKey;
import dev.discountdesk.billing.charges.persistence.LineTotals;
import dev.discountdesk.billing.rest.DayBounds;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Currencies;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.request.Parameters;
import dev.discountdesk.platform.request.Text;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the query of a list of lines, or of their totals. */
final class LineParameters {
    private LineParameters() {}

    static LineFilter filter(Parameters parameters) {
        DayBounds days = DayBounds.of(parameters);
        return new LineFilter(
                parameters.query("clientId", ClientId::new),
                parameters.query("cycleId", Parameters::uuid),
                parameters.query("service", ServiceCode::single),
                parameters.query("type", DiscountType::new),
                parameters.query("discountId", Parameters::uuid),
                parameters.query("id", text -> Text.atMost(Text.MAX_SHORT, text)),
                parameters.query("reference", text -> Text.atMost(Text.MAX_SHORT, text)),
                days.from(),
                days.to(),
                parameters.query("group", BillGroup::new),
                parameters.query("currency", Currencies::parse),
                parameters.flag("void", false));
    }

    /** In the caller's order. Without any, there is a row for each currency. */
    static List<TotalKey> keys(Parameters parameters) {
        return requireNonNullElse(
                parameters.query(
                        "by",
                        text -> Stream.of(text.split(",", -1))
                                .map(LineParameters::key)
                                .distinct()
                                .toList()),
                List.of());
    }

    static List<String> totalsCursor(List<String> values, List<TotalKey> by) {
        if (values.size() != LineTotals.cursorSize(Set.copyOf(by))) {
            throw new IllegalArgumentException("The cursor of another list");
        }
        return values.stream().map(Text::storable).toList();
    }

    private static TotalKey key(String name) {
        return Stream.of(TotalKey.values())
                .filter(key -> key.field().equalsIgnoreCase(name.strip()))
                .findAny()
                .orElseThrow(() -> new InvalidValueException(
                        "INVALID_VALUE",
                        Stream.of(TotalKey.values())
                                .map(TotalKey::field)
                                .collect(Collectors.joining(", ", "must be some of ", ", with commas between."))));
    }
}
