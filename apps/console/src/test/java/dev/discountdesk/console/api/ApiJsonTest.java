package dev.discountdesk.console.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApiJsonTest {

    private final ObjectMapper mapper = new ObjectMapper().registerModule(new JavaTimeModule());

    ApiJsonTest() {
        new ApiJson().customize(mapper);
    }

    @Test
    void termsLieAmongTheOtherFieldsAndMayBeAbsent() throws IOException {
        String json = """
                {"items": [
                  {"action": "END", "service": "TV", "type": "A", "from": "2027-03-01", "new": 1},
                  {"amount": "5.00", "service": "TV", "type": "A", "currency": "EUR", "from": "2027-03-01", "per": "ONCE",
                   "appliesTo": ["USAGE"]}]}""";

        assertThat(mapper.readValue(json, Order.class).items())
                .extracting(Order.Item::terms)
                .containsExactly(Terms.NONE, Terms.of(Unit.ONCE, "5.00", "EUR").applyingTo(List.of("USAGE")));
    }

    @Test
    void aDiscountAnOfferAndAFilesRowShowTheirTerms() throws IOException {
        String json = """
                {"id": "1", "row": 2, "percent": "15", "from": "2027-03-01", "to": "2027-03-31", "months": 6}""";

        assertThat(mapper.readValue(json, Discount.class).valueLabel()).isEqualTo("15%");
        assertThat(mapper.readValue(json, OrderFilesApi.Row.class).valueLabel()).isEqualTo("15%");
        assertThat(mapper.writeValueAsString(mapper.readValue(json, Policy.Offer.class)))
                .isEqualTo("{\"percent\":\"15\",\"months\":6}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ",'retired':false,'approvalAbove':{},'max':{'amounts':[]}",
                ",'offer':{'amount':'5.00','currency':'EUR','per':'UNTIL_USED'},'max':{'months':6},'soldFrom':'2027-01-01',"
                        + "'soldUntil':'2027-03-31','maxClients':500,'oncePerClient':true,'excludes':['B']"
            })
    void aPolicyIsSentBackAsItCame(String fields) throws IOException {
        String json = ("{'types':[{'code':'A'" + fields + "}]}").replace('\'', '"');

        assertThat(mapper.writeValueAsString(mapper.readValue(json, Policy.class)))
                .isEqualTo(json);
    }

    @Test
    void aWithdrawnOrderStandsAsThatWhateverItsState() throws IOException {
        assertThat(mapper.readValue("{\"state\": \"INVALID\", \"withdrawn\": true}", Order.class)
                        .standing())
                .isEqualTo("WITHDRAWN");
    }

    @Test
    void anItemIsSentFlat() throws IOException {
        OrderRequest.Item item = new OrderRequest.Item(
                "ADD", "TV", null, Terms.of(Unit.PERCENT, "15", "EUR"), null, null, 6, null, null, null, null);

        assertThat(mapper.writeValueAsString(item).replace('"', '\''))
                .isEqualTo("{'action':'ADD','service':'TV','percent':'15','months':6}");
    }

    @Test
    void newFieldsAreIgnoredAndAbsentListsAreEmpty() throws IOException {
        String json = """
                {"id": "1", "clientId": "ACME", "state": "DRAFT", "submittedAt": "2027-03-01T10:00:00Z",
                 "violations": null, "fieldOfTomorrow": {"deep": [1]}}""";

        Order order = mapper.readValue(json, Order.class);

        assertThat(order.standing()).isEqualTo("WAITING");
        assertThat(order.items()).isEmpty();
        assertThat(order.violations()).isEmpty();
        assertThat(order.allows("edit")).isFalse();
    }
}
