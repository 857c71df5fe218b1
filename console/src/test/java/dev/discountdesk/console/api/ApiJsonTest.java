package dev.discountdesk.console.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ApiJsonTest {

    @Test
    void newFieldsAreIgnoredAndAbsentListsAreEmpty() throws IOException {
        String json = """
                {"id": "1", "clientId": "ACME", "state": "DRAFT", "submittedAt": "2027-03-01T10:00:00Z",
                 "violations": null, "fieldOfTomorrow": {"deep": [1]}}""";

        Order order =
                ApiJson.read(new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)), new TypeReference<>() {});

        assertThat(order.standing()).isEqualTo("WAITING");
        assertThat(order.items()).isEmpty();
        assertThat(order.violations()).isEmpty();
        assertThat(order.allows("edit")).isFalse();
    }
}
