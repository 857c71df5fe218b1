package dev.discountdesk.validation.domain;

import static dev.discountdesk.validation.domain.Fixtures.ORIGIN;
import static dev.discountdesk.validation.domain.Fixtures.TV;
import static dev.discountdesk.validation.domain.Fixtures.days;
import static dev.discountdesk.validation.domain.Fixtures.order;
import static dev.discountdesk.validation.domain.PolicyFixtures.add;
import static dev.discountdesk.validation.domain.PolicyFixtures.judge;
import static dev.discountdesk.validation.domain.PolicyFixtures.policy;
import static dev.discountdesk.validation.domain.PolicyFixtures.stored;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Track;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.validation.domain.rules.Rules;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CampaignRulesTest {
    private static final DiscountType LAUNCH = new DiscountType("LAUNCH");
    private static final Policy POLICY = policy("""
            {"unknownTypes": "REFUSE", "maxBackdateDays": 10, "types": [
              {"code": "LAUNCH", "maxClients": 7},
              {"code": "OLD", "retired": true, "soldUntil": "2026-03-31", "maxClients": 1, "oncePerClient": true,
               "max": {"percent": "5", "months": 1}},
              {"code": "LOYALTY", "approvalAbove": {"months": 12}, "excludes": ["STAFF"]},
              {"code": "STAFF"},
              {"code": "GOODWILL", "max": {"amounts": [{"amount": "30", "currency": "EUR", "per": "ONCE"}]}}]}""");

    @Test
    void aRoundGivesOutOnlyThePlacesThatAreFreeAndSaysWhatEachVerdictRestsOn() {
        List<ClientFacts> clients = Stream.of("FIRST", "SECOND", "THIRD")
                .map(id -> new ClientFacts(
                        new ClientId(id), 1, Fixtures.EUR, Set.of(Fixtures.INTERNET), Set.of(), List.of()))
                .toList();
        List<Submission> orders = List.of(
                orderOf("FIRST", "STAFF"),
                orderOf("SECOND", "LAUNCH"),
                orderOf("FIRST", "LAUNCH"),
                orderOf("THIRD", "STAFF"));
        Snapshot snapshot = new Snapshot(clients, List.of(), null, List.of(new Snapshot.PlacesTaken(LAUNCH, 6)));

        Proposal proposal = Proposal.of(
                Rules.ALL, new Facts(orders, POLICY, snapshot, Fixtures.calendar(List.of())), Set.of(), Instant.EPOCH);

        assertThat(proposal.toStore().clients())
                .map(client -> client.clientId().value(), Decisions.OfClient::placeFree, Decisions.OfClient::soldOut)
                .containsExactly(
                        tuple("FIRST", Set.of(LAUNCH), Set.of()),
                        tuple("SECOND", Set.of(), Set.of(LAUNCH)),
                        tuple("THIRD", Set.of(), Set.of()));
    }

    @Test
    void aPromotionThatIsNoLongerSoldOrListedFollowsAChangeOfPlanAndAPause() {
        for (String type : List.of("OLD", "UNLISTED")) {
            OrderItem.Add promotion = add(type, "50%", days(-200, 164));
            Judge judge = judge(POLICY, stored(promotion));

            assertThat(judge.judge(
                            order(new OrderItem.Move(promotion.track(), ORIGIN, null, null, ORIGIN.plusDays(7)))))
                    .isEmpty();
            assertThat(judge.judge(order(new OrderItem.Move(promotion.track(), ORIGIN.plusDays(30), null, TV, null))))
                    .isEmpty();
        }
    }

    @Test
    void onlyDaysThatWereGrantedOnEveryServiceGoBackThere() {
        OrderItem.Add named = add("OLD", "50%", days(0, 99));
        Track onEvery = new Track(ServiceCode.EVERY, named.track().type());
        Submission spread = order(new OrderItem.Move(named.track(), ORIGIN, null, ServiceCode.EVERY, null));
        Judge judge = judge(POLICY, stored(new OrderItem.Add(onEvery, named.terms(), named.period())));

        assertThat(judge.judge(order(new OrderItem.Move(onEvery, ORIGIN, null, Fixtures.INTERNET, null))))
                .isEmpty();
        assertThat(judge.judge(spread)).isEmpty();
        assertThat(judge(POLICY, stored(named)).judge(spread))
                .map(Violation::code)
                .containsExactly("NOT_MOVABLE");
    }

    @Test
    void aMoveCannotJoinTwoRunsIntoOneThatIsTooLong() {
        OrderItem.Add later = add("LOYALTY", "5%", days(400, 700));
        Judge judge = judge(POLICY, stored(add("LOYALTY", "5%", days(0, 300))), stored(later));

        assertThat(judge.judge(order(
                        new OrderItem.Move(later.track(), ORIGIN.plusDays(400), null, null, ORIGIN.plusDays(310)))))
                .map(Violation::code)
                .containsExactly("APPROVAL_REQUIRED");
    }

    @Test
    void aDiscountWithoutAnEndGoesBackOnlyAsFarAsItWasPaused() {
        Judge judge = judge(POLICY, stored(add("OLD", "50%", days(180, null))));

        assertThat(judge.judge(move("OLD", 180, 0)))
                .map(Violation::code, Violation::detail)
                .containsExactly(
                        tuple(
                                "NOT_MOVABLE",
                                "The discount " + add("OLD", "50%", days(0, 0)).track()
                                        + " never ends, so resuming on 2027-01-01 would lengthen it. It may resume on 2027-06-30 at the earliest. Days before that take an ADD."));
        assertThat(judge.judge(move("OLD", 180, 190))).isEmpty();
        assertThat(judge.judge(move("OLD", 190, 200))).isEmpty();
        assertThat(judge.judge(move("OLD", 200, 179))).map(Violation::code).containsExactly("NOT_MOVABLE");
        assertThat(judge.judge(move("OLD", 200, 190))).isEmpty();
        assertThat(judge.judge(move("OLD", 190, 180))).isEmpty();
    }

    @Test
    void aPauseMayBeProlongedAndTakenBackAgainAndAgain() {
        Policy aYear = policy("{\"types\": [{\"code\": \"YEAR\", \"max\": {\"months\": 12}}]}");
        Judge judge = judge(aYear, stored(add("YEAR", "5%", days(0, 364))));

        assertThat(judge.judge(move("YEAR", 181, 191))).isEmpty();
        assertThat(judge.judge(move("YEAR", 191, 201))).isEmpty();
        assertThat(judge.judge(move("YEAR", 201, 191))).isEmpty();
        assertThat(judge.judge(move("YEAR", 191, 260))).isEmpty();
        assertThat(judge.judge(move("YEAR", 260, 191))).isEmpty();
    }

    @Test
    void twoDiscountsOfOneOrderDoNotContinueEachOther() {
        Judge judge = judge(POLICY);
        assertThat(judge.judge(order(add("LOYALTY", "5%", days(0, 300)), add("LOYALTY", "5%", days(400, 700)))))
                .isEmpty();
        assertThat(judge.judge(move("LOYALTY", 400, 410))).isEmpty();

        assertThat(judge.judge(move("LOYALTY", 410, 310))).map(Violation::code).containsExactly("APPROVAL_REQUIRED");
    }

    @Test
    void leavingOutADayEachYearIsNoWayRoundAnApproval() {
        List<OrderItem> years = IntStream.range(2027, 2057)
                .<OrderItem>mapToObj(
                        year -> add("LOYALTY", "5%", new Period(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 30))))
                .toList();

        assertThat(judge(POLICY).judge(order(years)))
                .map(Violation::code)
                .hasSize(29)
                .containsOnly("APPROVAL_REQUIRED");
    }

    @Test
    void creditsOfBothKindsAndOnEveryServiceAddUp() {
        OrderItem.Add credit = add("GOODWILL", "15 UNTIL_USED", days(5, 5));
        OrderItem onEvery =
                new OrderItem.Add(new Track(ServiceCode.EVERY, credit.track().type()), credit.terms(), credit.period());

        assertThat(judge(POLICY, stored(add("GOODWILL", "20 ONCE", days(1, 1)))).judge(order(onEvery)))
                .map(Violation::detail)
                .containsExactly(
                        "This exceeds the limit of GOODWILL. One-off credits on INTERNET may add up to 30.00 EUR in 2027-01, so at most 10.00 EUR would pass.");
    }

    @Test
    void aCreditThatMayHavePaidALaterBillCannotBeEnded() {
        OrderItem.Add credit = add("GOODWILL", "15 UNTIL_USED", days(5, 5));
        Judge judge = Fixtures.judge(
                Fixtures.calendar(List.of(days(31, 58))), List.of(Fixtures.acme(List.of(stored(credit)))));

        assertThat(judge.judge(
                        order(new OrderItem.End(credit.track(), credit.period().from()))))
                .map(Violation::detail)
                .containsExactly(
                        "A credit that lasts until it is used changes every day from 2027-01-06 on, and so the bill cycle 2027-02-01 to 2027-02-28. To stop it from paying further charges, cancel the credit.");
    }

    @Test
    void aSuggestionStartsNoFurtherBackThanThePolicyAllowsAndEndsBeforeAnExcludedType() {
        Judge judge =
                judge(POLICY, stored(add("LOYALTY", "5%", days(-90, -60))), stored(add("STAFF", "5%", days(20, null))));

        assertThat(judge.judge(order(add("LOYALTY", "5%", days(-70, 40)))))
                .map(Violation::code, Violation::suggestion)
                .containsExactly(
                        tuple("OVERLAPS_DISCOUNT", days(-10, 19)),
                        tuple("EXCLUDED_TYPE", days(-10, 19)),
                        tuple("TOO_FAR_BACK", null));
    }

    @Test
    void theLargestRefusalPassesABrokerAndStillNamesEveryCode() {
        String type = "割".repeat(64);
        Policy strict = policy("""
                {"maxBackdateDays": 0, "maxCombinedPercent": "1", "types": [{"code": "%s", "retired": true,
                  "soldUntil": "2020-01-01", "maxClients": 0, "oncePerClient": true, "excludes": ["STAFF"],
                  "max": {"percent": "1", "months": 1}, "approvalAbove": {"percent": "1", "months": 1}}]}""".formatted(type));
        OrderItem.Add item = add(type, "100%", days(-90, 90));
        List<OrderItem> items = new ArrayList<>(Collections.nCopies(OrderItem.MAX_PER_ORDER - 1, item));
        items.add(new OrderItem.End(Fixtures.LOYALTY, ORIGIN));

        Verdict verdict = judge(strict, stored(item), stored(add("STAFF", "5%", days(0, 9))))
                .decide(order(items));

        assertThat(Json.write(verdict).getBytes(UTF_8).length).isBetween(700_000, 1_000_000);
        assertThat(verdict.violations()).last().extracting(Violation::code).isEqualTo("DISCOUNT_NOT_FOUND");
    }

    private static Submission move(String type, int from, int resumeOn) {
        Track track = new Track(Fixtures.INTERNET, new DiscountType(type));
        return order(new OrderItem.Move(track, ORIGIN.plusDays(from), null, null, ORIGIN.plusDays(resumeOn)));
    }

    private static Submission orderOf(String client, String type) {
        return new Submission(
                UUID.randomUUID(), UUID.randomUUID(), 1, new ClientId(client), List.of(add(type, "5%", days(0, 9))));
    }
}
