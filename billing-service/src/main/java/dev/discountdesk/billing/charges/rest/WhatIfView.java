package dev.discountdesk.billing.charges.rest;

import dev.discountdesk.billing.charges.application.WhatIf;
import java.util.Currency;
import java.util.List;

record WhatIfView(Currency currency, String difference, List<LineDifference> lines) {
    record LineDifference(String id, String difference) {}

    static WhatIfView of(WhatIf.Answer answer) {
        return new WhatIfView(
                answer.currency(),
                answer.difference().toPlainString(),
                answer.lines().stream()
                        .map(line -> new LineDifference(line.id(), line.amount().toPlainString()))
                        .toList());
    }
}
