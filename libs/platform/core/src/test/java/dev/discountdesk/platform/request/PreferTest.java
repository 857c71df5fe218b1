package dev.discountdesk.platform.request;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreferTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "wait=5|5",
                "respond-async, Wait = \"7\"|7",
                "wait=3; x=1|3",
                "wait=99999999999999999999|30",
                "wait=-1|0",
                "wait=1.5|0",
                "nowait=5|0",
                "wait|0"
            })
    void readsTheWaitAndCapsIt(String header, int seconds) {
        assertThat(Prefer.waitOf(header)).hasSeconds(seconds);
    }

    @Provide
    Arbitrary<String> headers() {
        return Arbitraries.oneOf(
                        Arbitraries.of("wait", "=", ",", ";", "\"", " ", "7", "4294967296"),
                        Arbitraries.strings().all().ofMaxLength(2))
                .list()
                .ofMaxSize(8)
                .map(parts -> "wait=" + String.join("", parts));
    }

    @Property(seed = "42", tries = 3000)
    void anyHeaderGivesAWaitWithinTheLimit(@ForAll("headers") String header) {
        assertThat(Prefer.waitOf(header)).isBetween(Duration.ZERO, Duration.ofSeconds(30));
    }
}
