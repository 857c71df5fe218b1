package dev.discountdesk.platform.login;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClientIdsTest {
    @Test
    void anApplicationThatIsNotListedSignsInByItsName() {
        ClientIds clients = ClientIds.parse(" billing-service = a1b2== , console=c3,");

        assertThat(clients.of("billing-service")).isEqualTo("a1b2==");
        assertThat(clients.of("validation-service")).isEqualTo("validation-service");
    }

    @ParameterizedTest
    @ValueSource(strings = {"billing=a", "billing-service", "billing-service=", "console=a,console=b"})
    void anEntryThatCannotBeMeantIsRefused(String setting) {
        assertThatThrownBy(() -> ClientIds.parse(setting))
                .hasMessageStartingWith("DISCOUNT_DESK_OIDC_CLIENTS cannot hold");
    }
}
