package dev.discountdesk.platform.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.problem.Fault;
import dev.discountdesk.platform.problem.ProblemException;
import jakarta.validation.Validation;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ItemRequestTest {
    private static final RequestChecker CHECKER = new RequestChecker(Validation.byDefaultProvider()
            .configure()
            .messageInterpolator(new ParameterMessageInterpolator())
            .buildValidatorFactory()
            .getValidator());
    private static final String ID = "6f1c9a52-3e7b-4d08-a5c4-91b27d3e60fa";

    @ParameterizedTest
    @CsvSource({
        "2027-01-01, 1, 2027-01-31",
        "2027-01-15, 6, 2027-07-14",
        "2027-01-28, 1, 2027-02-27",
        "2027-01-29, 1, 2027-02-28",
        "2027-01-31, 1, 2027-02-28",
        "2028-01-29, 1, 2028-02-28",
        "2028-02-29, 12, 2029-02-28",
        "2027-03-01, 1200, 2127-02-28",
        "9999-12-01, 1, 9999-12-31"
    })
    void monthsBecomeALastDay(String from, int months, String to) {
        assertThat(read("'percent': 5, 'from': '" + from + "', 'months': " + months)
                        .reach()
                        .to())
                .hasToString(to);
    }

    /** Stored idempotency keys hold a digest of this text. */
    @Test
    void anItemWithoutTheOptionalFieldsIsWrittenWithoutThem() {
        assertThat(written("'amount': 5, 'currency': 'EUR', 'per': 'cycle', 'from': '2027-03-01', 'months': 1"))
                .isEqualTo("{'action':'ADD','service':'TV','type':'A','amount':'5.00','currency':'EUR',"
                        + "'from':'2027-03-01','to':'2027-03-31'}");
        assertThat(written("'action': 'END', 'from': '2027-03-01'"))
                .isEqualTo("{'action':'END','service':'TV','type':'A','from':'2027-03-01'}");
    }

    @Test
    void aOneOffCreditHasOneDayAndCanBeSentBackAsItIsShown() {
        String credit = "'amount': 5, 'currency': 'EUR', 'per': 'ONCE', 'from': '2027-03-01'";

        assertThat(written(credit)).endsWith("'per':'ONCE','from':'2027-03-01','to':'2027-03-01'}");
        assertThat(read(credit + ", 'to': '2027-03-01'")).isEqualTo(read(credit));
    }

    @Test
    void aCreditThatLastsUntilUsedHasOneDayToo() {
        assertThat(written("'amount': 5, 'currency': 'EUR', 'per': 'until_used', 'from': '2027-03-01'"))
                .endsWith("'per':'UNTIL_USED','from':'2027-03-01','to':'2027-03-01'}");
    }

    @Test
    void aMoveIsWrittenWithOnlyWhatWasGiven() {
        String move = "'action': 'move', 'from': '2027-03-01', ";

        assertThat(written(move + "'toService': 'radio'")).endsWith("'from':'2027-03-01','toService':'RADIO'}");
        assertThat(written(move + "'resumeOn': '2027-05-01', 'discountId': '" + ID + "'"))
                .endsWith("'from':'2027-03-01','discountId':'" + ID + "','resumeOn':'2027-05-01'}");
    }

    @Test
    void anEndAndAMoveKeepTheLastDayThatTheySaw() {
        String seen = "'from': '2027-03-01', 'discountTo': '9999-12-31'";

        assertThat(written("'action': 'END', " + seen)).endsWith("'discountTo':'9999-12-31'}");
        assertThat(written("'action': 'MOVE', 'toService': 'RADIO', " + seen))
                .endsWith("'discountTo':'9999-12-31','toService':'RADIO'}");
    }

    @Test
    void kindsOfChargeHaveOneSpellingAndOneOrder() {
        assertThat(written("'percent': 5, 'from': '2027-03-01', 'appliesTo': ['one_time', 'USAGE', 'usage']"))
                .endsWith("'percent':'5','appliesTo':['USAGE','ONE_TIME'],'from':'2027-03-01'}");
    }

    @Test
    void anEndKeepsTheDiscountThatItNames() {
        assertThat(written("'action': 'END', 'from': '2027-03-01', 'discountId': '" + ID + "'"))
                .endsWith("'discountId':'" + ID + "'}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'percent': 5, 'months': 0                                         | OUT_OF_RANGE   | months
            'percent': 5, 'months': 1201                                      | OUT_OF_RANGE   | months
            'percent': 5, 'months': 4294967297                                | OUT_OF_RANGE   | months
            'percent': 5, 'months': 13                                        | OUT_OF_RANGE   | months
            'percent': 5, 'months': '1.000'                                   | INVALID_NUMBER | months
            'percent': 5, 'months': 1, 'to': '9999-01-31'                     | NOT_ALLOWED    | months
            'percent': 5, 'per': 'ONCE'                                       | NOT_ALLOWED    | per
            'percent': 5, 'discountId': 'x'                                   | NOT_ALLOWED    | discountId
            'amount': 5, 'currency': 'EUR', 'per': 'YEAR'                     | INVALID_VALUE  | per
            'amount': 5, 'currency': 'EUR', 'per': 'ONCE', 'months': 1        | NOT_ALLOWED    | months
            'amount': 5, 'currency': 'EUR', 'per': 'ONCE', 'to': '9999-01-02' | NOT_ALLOWED    | to
            'action': 'END', 'months': 1                                      | NOT_ALLOWED    | months
            'action': 'END', 'per': 'MONTH'                                   | NOT_ALLOWED    | per
            'action': 'END', 'discountId': '1-1-1-1-1'                        | INVALID_FORMAT | discountId
            'amount': 5, 'currency': 'EUR', 'per': 'UNTIL_USED', 'months': 1  | NOT_ALLOWED    | months
            'percent': 5, 'toService': 'RADIO'                                | NOT_ALLOWED    | toService
            'action': 'END', 'resumeOn': '9999-02-01'                         | NOT_ALLOWED    | resumeOn
            'percent': 5, 'discountTo': '9999-02-01'                          | NOT_ALLOWED    | discountTo
            'action': 'MOVE'                                                  | REQUIRED       | toService
            'action': 'MOVE', 'toService': '*'                                | INVALID_VALUE  | toService
            'action': 'MOVE', 'toService': 'RADIO', 'percent': 5              | NOT_ALLOWED    | percent
            'action': 'MOVE', 'toService': 'RADIO', 'to': '9999-02-01'        | NOT_ALLOWED    | to
            'percent': 5, 'appliesTo': []                                     | EMPTY          | appliesTo
            'percent': 5, 'appliesTo': ['USAGE', 'ROAMING']                   | INVALID_VALUE  | appliesTo
            'percent': 5, 'appliesTo': 'USAGE'                                | WRONG_TYPE     | appliesTo
            'amount': 5, 'currency': 'EUR', 'appliesTo': ['USAGE']            | NOT_ALLOWED    | appliesTo
            'action': 'END', 'appliesTo': ['USAGE']                           | NOT_ALLOWED    | appliesTo
            """)
    void anItemThatCouldMeanTwoThingsIsRefused(String fields, String code, String field) {
        ProblemException refusal =
                catchThrowableOfType(ProblemException.class, () -> read(fields + ", 'from': '9999-01-01'"));

        assertThat(refusal.problem().errors())
                .singleElement()
                .isInstanceOfSatisfying(
                        Fault.InBody.class,
                        fault ->
                                assertThat(fault.code() + " " + fault.pointer()).isEqualTo(code + " #/" + field));
    }

    private static String written(String fields) {
        OrderItem item = read(fields);
        assertThat(Json.read(Json.write(item), OrderItem.class)).isEqualTo(item);
        return Json.write(item).replace('"', '\'');
    }

    private static OrderItem read(String fields) {
        String json = ("{'service': 'TV', 'type': 'A', " + fields + "}").replace('\'', '"');
        return CHECKER.read(json.getBytes(StandardCharsets.UTF_8), ItemRequest.class, List.of());
    }
}
