package dev.discountdesk.validation.domain;

import static dev.discountdesk.validation.domain.Fixtures.ACME;
import static dev.discountdesk.validation.domain.Fixtures.LOYALTY;
import static dev.discountdesk.validation.domain.Fixtures.ORIGIN;
import static dev.discountdesk.validation.domain.Fixtures.days;
import static dev.discountdesk.validation.domain.Fixtures.order;
import static dev.discountdesk.validation.domain.PolicyFixtures.add;
import static dev.discountdesk.validation.domain.PolicyFixtures.judge;
import static dev.discountdesk.validation.domain.PolicyFixtures.policy;
import static dev.discountdesk.validation.domain.PolicyFixtures.stored;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Violation;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicyRulesTest {
    private static final Policy POLICY = policy("""
            {"unknownTypes": "REFUSE", "maxCombinedPercent": "50", "maxBackdateDays": 45, "types": [
              {"code": "LOYALTY", "approvalAbove": {"percent": "20"},
               "max": {"percent": "40", "months": 2, "amounts": [{"amount": "50", "currency": "EUR", "per": "ONCE"}]}},
              {"code": "WELCOME"}, {"code": "TV"}, {"code": "SUMMER25", "retired": true}, {"code": "SUMMER27"}]}""");

    @ParameterizedTest
    @CsvSource({
        "LOYALITY, LOYALTY",
        "LOYLATY, LOYALTY",
        "OYALTI, LOYALTY",
        "SUMMER26, SUMMER27",
        "SUMER25, SUMMER25",
        "VT, TV",
        "XY,",
        "ROYALS,"
    })
    void anUnlistedTypeIsRefusedWithTheClosestListedOne(String typed, @Nullable String meant) {
        assertThat(judge(POLICY).judge(order(add(typed, "5%", days(0, 9)))))
                .singleElement()
                .satisfies(violation -> {
                    assertThat(violation.code()).isEqualTo("TYPE_NOT_FOUND");
                    assertThat(violation.didYouMean()).isEqualTo(meant);
                });
    }

    @Test
    void anUnlistedTypeMayOnlyBeWarnedOfOrAllowed() {
        Submission order = order(add("NEW", "5%", days(0, 9)));

        assertThat(judge(policy("{\"unknownTypes\": \"WARN\"}")).judge(order))
                .map(Violation::severity)
                .containsExactly(Violation.Severity.WARNING);
        assertThat(judge(policy("{\"types\": [{\"code\": \"OLD\"}]}")).judge(order))
                .isEmpty();
    }

    @Test
    void whatIsRetiredOrUnlistedOrOldCanStillBeEnded() {
        OrderItem.Add retired = add("SUMMER25", "5%", days(-900, null));
        OrderItem.Add unlisted = add("GONE", "95%", days(-900, null));

        assertThat(judge(POLICY, stored(retired), stored(unlisted))
                        .judge(order(
                                new OrderItem.End(retired.track(), ORIGIN.minusDays(800)),
                                new OrderItem.End(unlisted.track(), ORIGIN))))
                .isEmpty();
        assertThat(codes(judge(POLICY).judge(order(retired)))).containsExactly("TYPE_RETIRED", "TOO_FAR_BACK");
    }

    @Test
    void anApprovalAnswersNoOtherRule() {
        OrderItem large = add("LOYALTY", "41%", days(0, 9));

        assertThat(codes(judge(POLICY).judge(order(large)))).containsExactly("EXCEEDS_LIMIT", "APPROVAL_REQUIRED");
        assertThat(judge(POLICY).judge(submission(null, "lead", large)))
                .map(Violation::detail)
                .containsExactly(
                        "This exceeds the limit of LOYALTY. It is 41 percent, and at most 40 percent would pass.");
        assertThat(judge(POLICY).judge(submission(null, "lead", add("LOYALTY", "40%", days(0, 9)))))
                .isEmpty();
    }

    @Test
    void anAmountIsNoWayRoundAPercentage() {
        assertThat(judge(POLICY).judge(order(add("LOYALTY", "1 MONTH", days(0, 9)))))
                .map(Violation::detail)
                .containsExactly(
                        "This exceeds the limit of LOYALTY. The limit does not provide for 1.00 EUR per month. At most 40 percent or 50.00 EUR once would pass.",
                        "This exceeds what LOYALTY allows without a second person's approval. The limit does not provide for 1.00 EUR per month. At most 20 percent would pass.");
    }

    @Test
    void oneOffCreditsAreAddedUpForEachMonth() {
        Submission order = submission(
                null,
                "lead",
                add("LOYALTY", "15 ONCE", days(10, 10)),
                add("LOYALTY", "6 ONCE", days(30, 30)),
                add("LOYALTY", "50 ONCE", days(31, 31)));

        assertThat(judge(POLICY, stored(add("LOYALTY", "30 ONCE", days(0, 0)))).judge(order))
                .map(violation -> violation.pointer() + " " + violation.detail())
                .containsExactly(
                        "#/items/1 This exceeds the limit of LOYALTY. One-off credits on INTERNET may add up to 50.00 EUR in 2027-01, so at most 5.00 EUR would pass.");
    }

    @Test
    void discountsAreOneRunUntilAGapOfFourWeeksBreaksIt() {
        Judge judge = judge(POLICY, stored(add("LOYALTY", "5%", days(0, 30))));
        OrderItem intoMarch = add("LOYALTY", "5%", days(31, 59));

        assertThat(judge.judge(order(intoMarch)))
                .map(Violation::detail)
                .containsExactly(
                        "This exceeds the limit of LOYALTY. It makes an unbroken run on INTERNET from 2027-01-01 to 2027-03-01. At most 2 months would pass, until 2027-02-28.");
        assertThat(judge.judge(order(intoMarch, new OrderItem.End(LOYALTY, ORIGIN.plusDays(4)))))
                .as("a gap of 27 days")
                .hasSize(1);
        assertThat(judge.judge(order(intoMarch, new OrderItem.End(LOYALTY, ORIGIN.plusDays(3)))))
                .as("a gap of 28 days")
                .isEmpty();
    }

    @Test
    void theCombinedLimitNamesTheWorstDayAndThePercentageThatWouldPass() {
        Judge judge =
                judge(POLICY, stored(add("TV", "20%", days(0, 20))), stored(add("SUMMER27", "25%", days(20, null))));

        assertThat(judge.judge(order(add("WELCOME", "16.6667%", days(0, null)))))
                .map(Violation::detail)
                .containsExactly(
                        "On 2027-01-21 the percentages on INTERNET would take off 50.0001 percent together, and the limit is 50. At most 16.6666 percent would pass.");
        assertThat(judge.judge(order(add("WELCOME", "16.6666%", days(0, null)))))
                .isEmpty();
    }

    @Test
    void backdatingCountsFromTheSubmissionHoweverLateItIsDecided() {
        Instant submitted = Instant.parse("2026-12-01T23:59:59Z");

        assertThat(judge(POLICY).judge(submission(submitted, null, add("TV", "5%", days(-76, 0)))))
                .isEmpty();
        assertThat(judge(POLICY).judge(submission(submitted, null, add("TV", "5%", days(-77, 0)))))
                .map(Violation::detail)
                .containsExactly(
                        "2026-10-16 is more than 45 days before the submission. A start on 2026-10-17 or later would pass.");
    }

    @Test
    void aLimitThatCannotBeCheckedCountsAsExceeded() {
        assertThat(codes(PolicyFixtures.judgeOfCutOffReading(POLICY).judge(order(add("LOYALTY", "5%", days(0, 9))))))
                .containsExactly("EXCEEDS_LIMIT", "EXCEEDS_COMBINED_LIMIT");
    }

    private static Submission submission(@Nullable Instant at, @Nullable String approvedBy, OrderItem... items) {
        return new Submission(UUID.randomUUID(), UUID.randomUUID(), 1, ACME, List.of(items), at, approvedBy);
    }

    private static List<String> codes(List<Violation> violations) {
        return violations.stream().map(Violation::code).toList();
    }
}
