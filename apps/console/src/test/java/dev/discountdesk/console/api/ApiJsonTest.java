package dev.discountdesk.console.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ApiJsonTest {

    @Test
    void newFieldsAreIgnoredAndAbsentListsAreEmpty() throws IOException {
        String json = """
                {"id": "1", "clientId": "ACME", "state": "DRAFT", "submittedAt": "2027-03-01T10:00:00Z",
                 "violations": null, "fieldOfTomorrow": {"deep": [1]}}""";

        ObjectMapper mapper = new ObjectMapper().registerModule(new JavaTimeModule());
        new ApiJson().customize(mapper);

        Order order = mapper.readValue(json, Order.class);

        assertThat(order.standing()).isEqualTo("WAITING");
        assertThat(order.items()).isEmpty();
        assertThat(order.violations()).isEmpty();
        assertThat(order.allows("edit")).isFalse();
    }
}
