package dev.discountdesk.console.imports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.console.api.Problem;
import dev.discountdesk.console.api.Query;
import dev.discountdesk.console.web.Fields;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {

    @ParameterizedTest
    @ValueSource(
            strings = {"amountUnit", "ends", "times", "hiddenRows", "dateOrder", "decimalMark", "encoding", "sheet"})
    void aParameterThatARefusalNamesIsOfferedAndStaysOnceItIsAnswered(String parameter) {
        assertThat(reading(Map.of()).asks(parameter)).isFalse();
        assertThat(reading(Map.of()).refusedWith(refusal("from", parameter)).asks(parameter))
                .isTrue();

        Reading answered = reading(Map.of(parameter, "X")).doubting(List.of());
        assertThat(answered.asks(parameter)).isTrue();
        assertThat(answered.query().parameters()).isEqualTo(Map.of(parameter, "X"));
    }

    @Test
    void aConstantAndFillingDownAreAskedByColumnAndSentOnlyOnceAnswered() {
        Reading asked = reading(Map.of()).refusedWith(refusal("client", "set", "fillDown"));

        assertThat(asked.constants()).extracting(Reading.Setting::column).containsExactly("client");
        assertThat(asked.filledDown()).extracting(Reading.Setting::column).containsExactly("client", "reference");
        assertThat(asked.query()).isEqualTo(Query.NONE);
        assertThat(reading(Map.of(
                                "set.0.column", "type",
                                "set.1.column", "currency",
                                "set.1.value", "EUR",
                                "fillDown.0.column", "client",
                                "fillDown.0.value", "on",
                                "fillDown.1.column", "reference"))
                        .query()
                        .parameters())
                .isEqualTo(Map.of("set", "currency:EUR", "fillDown", "client"));
    }

    private static Reading reading(Map<String, String> posted) {
        return Reading.read(new Fields(posted), Reading.ORDER_COLUMNS);
    }

    private static Problem refusal(String column, String... parameters) {
        Problem.Fault fault = new Problem.Fault("INVALID_VALUE", null, 2, column, "Unclear.", List.of(parameters));
        return new Problem(400, "MALFORMED_FILE", "Malformed", null, List.of(fault), 1);
    }
}
