package dev.discountdesk.console.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            billing-service cannot be reached. Try again shortly. | The billing service is not answering.
            The issuer of tokens cannot be reached.               | The sign-in service is not answering.
            The database does not answer.                         | The order service is not answering. The database does not answer.
            """)
    void anOutageNamesTheServiceThatIsDown(String detail, String told) {
        assertThat(Problem.of(503, "Unavailable", detail)
                        .asOutageOf("order service")
                        .message())
                .startsWith(told);
    }
}
