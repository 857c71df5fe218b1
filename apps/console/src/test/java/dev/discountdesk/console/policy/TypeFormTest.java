package dev.discountdesk.console.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.discountdesk.console.api.Campaign;
import dev.discountdesk.console.api.Policy;
import dev.discountdesk.console.api.Terms;
import dev.discountdesk.console.api.Unit;
import dev.discountdesk.console.web.Fields;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeFormTest {

    private static final Campaign CAMPAIGN = new Campaign(null, LocalDate.of(2027, 3, 31), 500, true, List.of("STAFF"));

    private static final Policy.Type LOYALTY = new Policy.Type(
            "LOYALTY",
            "Loyalty",
            true,
            new Policy.Offer(Terms.of(Unit.MONTH, "5.00", "EUR"), 6),
            new Policy.Limit(
                    "20",
                    List.of(new Policy.Amount("25.00", "EUR", null), new Policy.Amount("1.250", "KWD", "ONCE")),
                    null),
            new Policy.Limit(null, null, 24),
            CAMPAIGN);

    @Test
    void aTypeThatIsSavedUntouchedStaysAsItWas() {
        Policy policy = Policy.EMPTY.replacing("", LOYALTY);

        assertThat(TypeForm.of("\"1\"", policy, "LOYALTY").savedIn(policy)).isEqualTo(policy);
    }

    @Test
    void aLimitThatLetsNoAmountPassOutlastsAChangeOfItsMonths() {
        Policy policy = withMaximum(new Policy.Limit(null, List.of(), null));

        assertThat(TypeForm.of("", policy, "A").max().noAmount()).isTrue();
        assertThat(saved(policy, Map.of("max.noAmount", "on"))).isEqualTo(policy);
        assertThat(saved(policy, Map.of("max.noAmount", "on", "max.months", "6")))
                .isEqualTo(withMaximum(new Policy.Limit(null, List.of(), 6)));
        assertThat(saved(policy, Map.of("max.months", "6"))).isEqualTo(withMaximum(new Policy.Limit(null, null, 6)));
    }

    @Test
    void aLimitThatSaysNothingIsKeptToo() {
        Policy policy = withMaximum(new Policy.Limit(null, null, null));

        assertThat(saved(policy, Map.of())).isEqualTo(policy);
    }

    @Test
    void amountsBesideTheBoxThatAllowsNoneAreRefused() {
        assertThatThrownBy(() -> saved(withMaximum(null), Map.of("max.noAmount", "on", "max.amounts", "5 EUR")))
                .hasMessage("The maximum cannot be read");
    }

    @Test
    void aCampaignIsRead() {
        Map<String, String> typed = Map.of(
                "soldUntil", "2027-03-31", "maxClients", "500", "oncePerClient", "on", "excludes", " STAFF\r\n\r\n");

        assertThat(saved(withMaximum(null), typed).types())
                .extracting(Policy.Type::campaign)
                .containsExactly(CAMPAIGN);
    }

    @Test
    void theHistoryHasEveryChangeToALimitAndTheLimitsOfANewType() {
        Policy nothingPasses = withMaximum(new Policy.Limit(null, List.of(), null));

        assertThat(PolicyWords.changes(nothingPasses, withMaximum(null)))
                .containsExactly("A, maximum: zero (any value exceeds it) → none");
        assertThat(PolicyWords.changes(Policy.EMPTY, withMaximum(new Policy.Limit("20", null, 6))))
                .containsExactly("Added A (maximum: 20% · 6 months)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "max.amounts | 25",
                "max.amounts | 1,250 EUR",
                "max.amounts | 5 EUR a week",
                "max.months | two",
                "maxClients | many",
                "soldUntil | 2027-02-30",
                "max.percent | x"
            })
    void aLimitThatCannotBeReadIsNeverSavedAsNoLimit(String field, String typed) {
        assertThatThrownBy(() -> TypeForm.read(new Fields(Map.of("code", "A", field, typed)))
                        .savedIn(Policy.EMPTY))
                .hasMessageEndingWith("cannot be read");
    }

    @Test
    void aCampaignIsPutIntoWordsAndItsStartIsInTheHistory() {
        Policy.Type plain = new Policy.Type(
                "LOYALTY", "Loyalty", true, LOYALTY.offer(), LOYALTY.approvalAbove(), LOYALTY.max(), Campaign.NONE);

        assertThat(PolicyWords.salesRules(plain)).isEmpty();
        assertThat(PolicyWords.changes(Policy.EMPTY.replacing("", plain), Policy.EMPTY.replacing("", LOYALTY)))
                .containsExactly(
                        "LOYALTY, campaign: none → sold until 31 Mar 2027 · to at most 500 clients · once for each client · not with STAFF");
    }

    @Test
    void theHistorySaysWhatAVersionChanged() {
        Policy before = Policy.EMPTY.replacing("", LOYALTY);
        Policy.Type lifted =
                new Policy.Type("LOYALTY", "Loyalty", true, LOYALTY.offer(), LOYALTY.approvalAbove(), null, CAMPAIGN);

        assertThat(PolicyWords.changes(before, before.replacing("LOYALTY", lifted)))
                .containsExactly("LOYALTY, maximum: 24 months → none");
        assertThat(PolicyWords.changes(before, Policy.EMPTY)).containsExactly("Removed LOYALTY");
    }

    private static Policy withMaximum(Policy.@Nullable Limit max) {
        return Policy.EMPTY.replacing("", new Policy.Type("A", null, null, null, null, max, Campaign.NONE));
    }

    private static Policy saved(Policy policy, Map<String, String> typed) {
        Map<String, String> fields = new TreeMap<>(typed);
        fields.putAll(Map.of("stored", "A", "code", "A"));
        return TypeForm.read(new Fields(fields)).savedIn(policy);
    }
}
