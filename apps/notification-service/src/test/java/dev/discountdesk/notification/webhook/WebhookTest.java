package dev.discountdesk.notification.webhook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebhookTest {
    private static final String OLD = "whsec_b2xkLXNlY3JldC1vZi10aGlzLXRlc3Q=";
    private static final String NEW = "whsec_bmV3LXNlY3JldC1vZi10aGlzLXRlc3Q=";

    private record Entry(String url, String secret, Optional<Set<String>> types, boolean allowHttp)
            implements WebhookSettings.Entry {}

    @Test
    void signsWithEachSecretAsTheStandardLibraryDoes() throws Exception {
        String body = "{\"type\": \"ÉTÉ 😀\"}";

        assertThat(new Signer(OLD + " " + NEW).sign("id-1", 1_800_000_000, body))
                .isEqualTo(new com.standardwebhooks.Webhook(OLD).sign("id-1", 1_800_000_000, body) + " "
                        + new com.standardwebhooks.Webhook(NEW).sign("id-1", 1_800_000_000, body));
    }

    @ParameterizedTest
    @CsvSource({"23, true", "24, false"})
    void aSecretOfUnder24BytesIsShortAlsoAsTheSecondOfTwo(int bytes, boolean isShort) {
        String secret = "whsec_" + Base64.getEncoder().encodeToString(new byte[bytes]);
        String ample = "whsec_" + Base64.getEncoder().encodeToString(new byte[32]);

        assertThat(new Signer(ample + " " + secret).hasShortSecret()).isEqualTo(isShort);
    }

    @ParameterizedTest
    @CsvSource({
        "https://crm.example/hook, false",
        "http://127.0.0.1:9/, false",
        "http://[::1]/, false",
        "http://crm.example, true"
    })
    void takesHttpsAndLoopbackAndWhatTheOperatorAllows(String url, boolean allowHttp) {
        assertThat(Webhook.of("crm", new Entry(url, OLD, Optional.empty(), allowHttp))
                        .url())
                .hasToString(url);
    }

    @ParameterizedTest
    @CsvSource({
        "crm,  http://hidden.example,            whsec_aGlk,   OrderValidated, needs https",
        "crm,  http://localhost.hidden.example,  whsec_aGlk,   OrderValidated, needs https",
        "crm,  https://a:hidden@crm.example,     whsec_aGlk,   OrderValidated, no user or password",
        "crm,  https://crm.example/hidden token, whsec_aGlk,   OrderValidated, URL is malformed",
        "crm,  ftp://hidden.example,             whsec_aGlk,   OrderValidated, an https or http URL",
        "crm,  https://crm.example,              hidden,       OrderValidated, whsec_ and base64",
        "crm,  https://crm.example,              whsec_,       OrderValidated, whsec_ and base64",
        "crm,  https://crm.example,              whsec_hidden!, OrderValidated, whsec_ and base64",
        "crm,  https://crm.example,              whsec_aGlk,   OrderValid,     OrderValid is none of",
        "mail, https://crm.example,              whsec_aGlk,   OrderValidated, taken by the mail server"
    })
    void saysWhatIsWrongAndShowsNeitherSecretNorUrl(String name, String url, String secret, String type, String fault) {
        assertThatThrownBy(() -> Webhook.of(name, new Entry(url, secret, Optional.of(Set.of(type)), false)))
                .hasMessageContainingAll(name, fault)
                .hasMessageNotContaining("hidden");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "120                           | 120",
                "Fri, 12 Feb 2027 09:31:00 GMT | 60",
                "Fri, 12 Feb 2027 09:00:00 GMT | 0",
                "99999999999999999999999       | 2147483647",
                "-5                            | 0",
                "                              | 0"
            })
    void readsRetryAfterAsSecondsOrADate(String header, long seconds) {
        assertThat(RetryAfter.parse(header, Instant.parse("2027-02-12T09:30:00Z")))
                .hasSeconds(seconds);
    }
}
