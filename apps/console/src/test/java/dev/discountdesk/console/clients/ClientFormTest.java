package dev.discountdesk.console.clients;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.api.Problem;
import dev.discountdesk.console.web.Fields;
import dev.discountdesk.console.web.Remarks;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClientFormTest {

    @Test
    void blankRowsAreLeftOutAndAnUntickedServiceIsDisabled() {
        Fields posted = new Fields(Map.of(
                "name",
                "Acme",
                "email",
                " ",
                "currency",
                "eur",
                "services.0.code",
                "",
                "services.0.enabled",
                "on",
                "services.1.code",
                "TV",
                "services.2.code",
                "INTERNET",
                "services.2.name",
                "Fibre",
                "services.2.enabled",
                "on"));

        assertThat(ClientForm.read(posted).withoutBlankRows().request())
                .isEqualTo(new Client.Request(
                        "Acme",
                        null,
                        "EUR",
                        List.of(new Client.Service("TV", null, false), new Client.Service("INTERNET", "Fibre", true)),
                        null,
                        null));
    }

    @ParameterizedTest
    @CsvSource({"#/name, name", "#/services/1/name, row-1-service", "#/services, form", ", form"})
    void everyFaultHasAPlaceOnTheForm(String pointer, String place) {
        Problem refusal = new Problem(
                400,
                null,
                "Malformed",
                null,
                List.of(new Problem.Fault(null, pointer, null, null, "Too long.", List.of())),
                0);

        assertThat(ClientForm.remarksOn(refusal).at(place)).containsExactly(Remarks.Remark.error("Too long."));
    }
}
