package dev.discountdesk.notification.domain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecidedOrderTest {
    private static final Violation APPROVAL =
            new Violation("APPROVAL_REQUIRED", "ERROR", "#/items/0", "Above 20%.", null);
    private static final Violation FREE = new Violation("FREE_OF_CHARGE", "WARNING", "#/items/0", "It is free.", null);
    private static final Violation OVERLAP = new Violation(
            "OVERLAPS_DISCOUNT", "ERROR", "#/items/1", "It overlaps.", new Violation.Suggestion("2027-09-01", null));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ADD | 15 |      |       | 2027-08-31 |    | LOYALTY on TV: 15% off, from 2027-03-01 to 2027-08-31.",
                "ADD |    | 5.00 |       |            |    | LOYALTY on TV: 5.00 EUR off per bill cycle, from 2027-03-01 with no end.",
                "ADD |    | 5.00 | MONTH | 2027-03-31 |    | LOYALTY on TV: 5.00 EUR off per calendar month, from 2027-03-01 to 2027-03-31.",
                "ADD |    | 5.00 | ONCE  | 2027-03-01 |    | LOYALTY on TV: a one-off credit of 5.00 EUR on 2027-03-01.",
                "ADD |    | 5.00 | UNTIL_USED | 2027-03-01 | | LOYALTY on TV: a credit of 5.00 EUR, from 2027-03-01 until it is used up.",
                "END |    |      |       |            |    | End LOYALTY on TV: it no longer applies from 2027-03-01 on.",
                "END |    |      |       |            | 7f | End LOYALTY on TV (discount 7f): it no longer applies from 2027-03-01 on."
            })
    void putsEachKindOfItemInWords(
            String action, String percent, String amount, String per, String to, String discount, String words) {
        assertThat(new Item(
                                action,
                                "TV",
                                "LOYALTY",
                                percent,
                                amount,
                                "EUR",
                                per,
                                "2027-03-01",
                                to,
                                discount,
                                null,
                                null,
                                null)
                        .inWords())
                .isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource({
        "MOBILE,           , on MOBILE from 2027-03-01.",
        "      , 2027-06-01, from 2027-06-01.",
        "MOBILE, 2027-06-01, on MOBILE from 2027-06-01."
    })
    void aMoveSaysWhereAndWhenItsDaysGoOn(String toService, String resumeOn, String words) {
        Item move = new Item(
                "MOVE", "TV", "LOYALTY", null, null, null, null, "2027-03-01", null, null, toService, resumeOn, null);

        assertThat(move.inWords())
                .isEqualTo("Move LOYALTY on TV: it no longer applies from 2027-03-01 on, and its remaining days apply "
                        + words);
    }

    @Test
    void itAwaitsApprovalOnlyIfNothingElseIsWrong() {
        assertThat(order(FREE).subject()).isEqualTo("Discount order for ACME: VALIDATED");
        assertThat(order(FREE, APPROVAL).subject()).isEqualTo("Discount order for ACME: INVALID, awaiting approval");
        assertThat(order(FREE, APPROVAL).verdictInWords()).startsWith("The order awaits approval.");
        assertThat(order(APPROVAL, OVERLAP).subject()).isEqualTo("Discount order for ACME: INVALID");
    }

    @Test
    void aViolationNamesItsItemAndWhatWouldPass() {
        assertThat(order(
                                FREE,
                                OVERLAP,
                                new Violation("CLIENT_NOT_FOUND", "ERROR", "#/clientId", "No\r\nsuch client.", null))
                        .violationsInWords())
                .containsExactly(
                        "Item 1, warning only (FREE_OF_CHARGE): It is free.",
                        "Item 2 (OVERLAPS_DISCOUNT): It overlaps. These days would pass: from 2027-09-01 with no end.",
                        "The order (CLIENT_NOT_FOUND): No such client.");
    }

    @Test
    void aSummarySaysOnlyTheStatesThatItHas() {
        assertThat(new ImportSummary(UUID.randomUUID(), null, 0, 7, 0, 0, List.of()).subject())
                .isEqualTo("Import of discount orders: 7 VALIDATED");
        assertThat(new ImportSummary(UUID.randomUUID(), null, 0, 7, 3, 2, List.of()).subject())
                .isEqualTo("Import of discount orders: 7 VALIDATED, 3 INVALID (2 awaiting approval)");
    }

    private static DecidedOrder order(Violation... violations) {
        return new DecidedOrder(UUID.randomUUID(), "ACME", null, List.of(), List.of(violations));
    }
}
