package dev.discountdesk.order.rest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.problem.ProblemException;
import dev.discountdesk.platform.request.RequestChecker;
import jakarta.validation.Validation;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;

/** Whatever a caller sends gives an order or a problem, never an unexpected exception. */
class OrderRequestFuzzTest {
    private static final RequestChecker CHECKER = new RequestChecker(Validation.byDefaultProvider()
            .configure()
            .messageInterpolator(new ParameterMessageInterpolator())
            .buildValidatorFactory()
            .getValidator());

    private static final String SOUND = """
            {"clientId": "ACME", "reference": "T-1", "reason": "Retention", "items": [
              {"action": "END", "service": "TV", "type": "A", "from": "2027-03-01"},
              {"service": "TV", "type": "A", "percent": 15.5, "from": "2027-03-01", "to": "2027-08-31"},
              {"service": "TV", "type": "B", "amount": "5.00", "currency": "EUR", "from": "2027-03-01"}]}""";
    private static final Pattern SCALAR = Pattern.compile("\"[^\"]*\"|15\\.5");

    @Provide
    Arbitrary<String> oddValues() {
        return Arbitraries.oneOf(
                Arbitraries.of(
                        "null",
                        "true",
                        "[]",
                        "{}",
                        "[null]",
                        "[[1]]",
                        "\"\"",
                        "\" \"",
                        "-0",
                        "1e2147483647",
                        "1e-2147483647",
                        "1E99999999999",
                        "\"\\u0000\"",
                        "\"\\ud800\"",
                        "\"0000-00-00\"",
                        "\"9999-12-31\"",
                        "\"2027-02-29\"",
                        "\"items\"",
                        "\"percent\"",
                        "\"END\"",
                        "\"JPY\"",
                        "9".repeat(2000),
                        "[".repeat(40)),
                Arbitraries.strings().all().ofMaxLength(12).map(Json::write),
                Arbitraries.bigDecimals().ofScale(6).map(BigDecimal::toString));
    }

    @Property(seed = "31", tries = 4000)
    void anyValueInAnyPlace(@ForAll("oddValues") String one, @ForAll("oddValues") String other, @ForAll Random places) {
        assertOrderOrProblem(
                replaceAValue(replaceAValue(SOUND, one, places), other, places).getBytes(StandardCharsets.UTF_8));
    }

    @Property(seed = "32", tries = 3000)
    void anyDamageToTheBytes(@ForAll Random damage) {
        byte[] body = SOUND.getBytes(StandardCharsets.UTF_8);
        for (int hits = damage.nextInt(3); hits > 0; hits--) {
            body[damage.nextInt(body.length)] = (byte) damage.nextInt();
        }
        assertOrderOrProblem(damage.nextBoolean() ? body : Arrays.copyOf(body, damage.nextInt(body.length)));
    }

    @Property(seed = "33")
    void aKeyIsTheSameQuotedOrBare(@ForAll("keys") String key) {
        String quoted = "\"" + key.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";

        assertThat(IdempotencyKeyHeader.parse(quoted))
                .isEqualTo(IdempotencyKeyHeader.parse(key))
                .isEqualTo(key);
    }

    @Provide
    Arbitrary<String> keys() {
        return Arbitraries.strings().withCharRange('!', '~').ofMaxLength(254).map(rest -> "k" + rest);
    }

    private static String replaceAValue(String json, String value, Random places) {
        var scalars = SCALAR.matcher(json).results().toList();
        var chosen = scalars.get(places.nextInt(scalars.size()));
        return json.substring(0, chosen.start()) + value + json.substring(chosen.end());
    }

    private static void assertOrderOrProblem(byte[] body) {
        try {
            OrderContent content = CHECKER.read(body, OrderRequest.class, List.of());
            assertThat(content.items()).isNotEmpty();
            assertThat(Json.read(Json.write(content), OrderContent.class)).isEqualTo(content);
        } catch (ProblemException refusal) {
            assertThat(refusal.problem().status()).isEqualTo(400);
            assertThat(refusal.problem().errors()).isNotEmpty();
            assertThat(Json.write(refusal.problem())).doesNotContain("Exception", "java.", "jackson");
        }
    }
}
