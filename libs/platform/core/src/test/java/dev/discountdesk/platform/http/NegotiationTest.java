package dev.discountdesk.platform.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.ext.web.MIMEHeader;
import io.vertx.ext.web.impl.HeaderParser;
import io.vertx.ext.web.impl.ParsableMIMEValue;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NegotiationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            */*                                     | application/json
            text/csv                                | text/csv
            TEXT/CSV; charset=utf-8                 | text/csv
            text/*                                  | text/csv
            */*, text/csv                           | text/csv
            text/csv, application/json              | text/csv
            text/csv;q=0.5, application/json        | application/json
            application/json;q=0, */*               | text/csv
            text/html, image/gif, *; q=.2           | application/json
            application/problem+json                | application/json
            text/plain                              | none
            application/xml, text/csv;q=0           | none
            nonsense                                | none
            """)
    void choosesTheTypeThatTheCallerLikesBest(String header, String chosen) {
        List<MIMEHeader> accepted = HeaderParser.convertToParsedHeaderValues(header, ParsableMIMEValue::new);

        assertThat(Negotiation.choose(accepted, List.of("application/json", "text/csv"))
                        .orElse("none"))
                .isEqualTo(chosen);
    }
}
