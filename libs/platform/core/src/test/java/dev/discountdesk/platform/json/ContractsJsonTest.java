package dev.discountdesk.platform.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.policy.ListedType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stored digests cover this text, so even the order of its fields counts. */
class ContractsJsonTest {
    private static final String ID = "'6f1c9a52-3e7b-4d08-a5c4-91b27d3e60fa'";
    private static final String ADD = "{'action':'ADD','service':'TV','type':'A',";

    @ParameterizedTest
    @ValueSource(
            strings = {
                ADD + "'percent':'12.5','from':'2027-03-01'}",
                ADD + "'amount':'5.00','currency':'EUR','per':'MONTH','from':'2027-03-01','to':'2027-03-31'}",
                ADD + "'amount':'5.00','currency':'EUR','per':'UNTIL_USED','from':'2027-03-01','to':'2027-03-01'}",
                "{'action':'MOVE','service':'*','type':'A','from':'2027-03-01','discountId':" + ID
                        + ",'toService':'TV','resumeOn':'2027-05-01'}",
                "{'action':'MOVE','service':'*','type':'A','from':'2027-03-01','discountTo':'2027-06-30','toService':'TV'}",
                "{'action':'END','service':'TV','type':'A','from':'2027-03-01','discountTo':'9999-12-31'}",
                "{'action':'END','service':'TV','type':'A','from':'2027-03-01','discountId':" + ID + "}"
            })
    void anItemIsWrittenAsItWasRead(String json) {
        assertThat(writtenAgain(json, OrderItem.class)).isEqualTo(json);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'percent':'12.5','from':'2027-03-01','orderId':" + ID,
                "'percent':'12.5','from':'2027-03-01','orderId':" + ID + ",'continues':" + ID,
                "'amount':'5.00','currency':'EUR','per':'ONCE','from':'2027-03-01','to':'2027-03-01','orderId':" + ID
            })
    void aDiscountIsWrittenAsItWasRead(String fields) {
        String json = "{'id':" + ID + ",'clientId':'ACME','service':'TV','type':'A'," + fields + "}";

        assertThat(writtenAgain(json, Discount.class)).isEqualTo(json);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'code':'A','offer':{'months':6}}",
                "{'code':'A','soldFrom':'2027-01-01','soldUntil':'2027-03-31','maxClients':500,'oncePerClient':true,'excludes':['B']}",
                "{'code':'A','offer':{'amount':'5.00','currency':'EUR','per':'MONTH','months':6}}"
            })
    void aListedTypeIsWrittenAsItWasRead(String json) {
        assertThat(writtenAgain(json, ListedType.class)).isEqualTo(json);
    }

    private static String writtenAgain(String json, Class<?> type) {
        return Json.write(Json.read(json.replace('\'', '"'), type)).replace('"', '\'');
    }
}
