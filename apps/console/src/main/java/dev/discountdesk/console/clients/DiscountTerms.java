package dev.discountdesk.console.clients;

import dev.discountdesk.console.api.ChargeLine;
import dev.discountdesk.console.api.Discount;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A client's discounts by id, to say why each took off what it did. One that is not among them has no words. */
public record DiscountTerms(Map<String, Discount> byId) {

    static DiscountTerms of(List<Discount> discounts) {
        return new DiscountTerms(discounts.stream().collect(Collectors.toMap(Discount::id, discount -> discount)));
    }

    /** Such as "10%", or "6.00 EUR per cycle, on 15 of the 30 days". */
    public String on(ChargeLine line, ChargeLine.Share part) {
        Discount discount = byId.get(part.discountId());
        if (discount == null) {
            return "";
        }
        LocalDate first = discount.from().isAfter(line.from()) ? discount.from() : line.from();
        LocalDate last = discount.to() != null && discount.to().isBefore(line.to()) ? discount.to() : line.to();
        long active = ChronoUnit.DAYS.between(first, last) + 1;
        long charged = ChronoUnit.DAYS.between(line.from(), line.to()) + 1;
        boolean onSomeDays = !discount.terms().unit().isCredit() && active > 0 && active < charged;
        return discount.fullValueLabel() + (onSomeDays ? ", on " + active + " of the " + charged + " days" : "");
    }

    public @Nullable Discount find(String discountId) {
        return byId.get(discountId);
    }
}
