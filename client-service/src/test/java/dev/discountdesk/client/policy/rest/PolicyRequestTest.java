package dev.discountdesk.client.policy.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.discountdesk.contracts.policy.DiscountPolicy;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.problem.Fault;
import dev.discountdesk.platform.problem.ProblemException;
import dev.discountdesk.platform.request.RequestChecker;
import jakarta.validation.Validation;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicyRequestTest {
    private static final RequestChecker CHECKER = new RequestChecker(Validation.byDefaultProvider()
            .configure()
            .messageInterpolator(new ParameterMessageInterpolator())
            .buildValidatorFactory()
            .getValidator());

    @Test
    void aCampaignIsShownAsItWasSent() {
        String campaign = "'offer':{'amount':'5.00','currency':'EUR','per':'UNTIL_USED'},'soldFrom':'2027-03-31',"
                + "'soldUntil':'2027-03-31','maxClients':500,'oncePerClient':true,'excludes':['STAFF']";

        assertThat(Json.write(read(campaign))).isEqualTo(policy(campaign));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'soldFrom': '2027-04-01', 'soldUntil': '2027-03-31' | END_BEFORE_START | soldUntil
            'maxClients': -1                                    | OUT_OF_RANGE     | maxClients
            'maxClients': 4294967297                            | OUT_OF_RANGE     | maxClients
            'maxClients': 1.5                                   | INVALID_NUMBER   | maxClients
            'oncePerClient': 'yes'                              | WRONG_TYPE       | oncePerClient
            'excludes': 'STAFF'                                 | WRONG_TYPE       | excludes
            'excludes': ['STAFF', null]                         | WRONG_TYPE       | excludes/1
            'excludes': ['STAFF', 'staff']                      | DUPLICATE        | excludes/1
            'excludes': ['*']                                   | INVALID_FORMAT   | excludes/0
            'excludes': ['a']                                   | INVALID_VALUE    | excludes/0
            'offer': {'amount': 5, 'currency': 'EUR', 'per': 'UNTIL_USED', 'months': 1} | NOT_ALLOWED   | offer/months
            'max': {'amounts': [{'amount': 5, 'currency': 'EUR', 'per': 'UNTIL_USED'}]} | INVALID_VALUE | max/amounts/0/per
            """)
    void aCampaignThatMakesNoSenseIsRefused(String fields, String code, String field) {
        ProblemException refusal = catchThrowableOfType(ProblemException.class, () -> read(fields));

        assertThat(refusal.problem().errors())
                .singleElement()
                .isInstanceOfSatisfying(
                        Fault.InBody.class,
                        fault -> assertThat(fault.code() + " " + fault.pointer())
                                .isEqualTo(code + " #/types/0/" + field));
    }

    private static DiscountPolicy read(String fields) {
        return CHECKER.read(policy(fields).getBytes(StandardCharsets.UTF_8), PolicyRequest.class, List.of());
    }

    private static String policy(String fields) {
        return ("{'types':[{'code':'A'," + fields + "}]}").replace('\'', '"');
    }
}
