package dev.discountdesk.console.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AddressTest {

    @Test
    void typedTextStaysInsideItsSegmentOrParameter() {
        assertThat(Address.of("/clients")
                        .then("../a b?c#")
                        .with("q", "x&limit=1+{y}")
                        .with("after", " ")
                        .with("state", null))
                .hasToString("/clients/..%2Fa%20b%3Fc%23?q=x%26limit%3D1%2B%7By%7D");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", ".."})
    void anIdThatWouldLeadToAnotherResourceIsNotFound(String id) {
        assertThatThrownBy(() -> Address.of("/clients").then(id))
                .isInstanceOfSatisfying(
                        ApiException.class,
                        refusal -> assertThat(refusal.status()).isEqualTo(404));
    }
}
