package dev.discountdesk.systemtests.specs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.systemtests.production.Yaml;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The local stack's page for browsing the API. */
class ApiDocsIT {
    @Test
    void servesAllThatThePageLoadsAndEveryPublicApi() {
        Api frontDoor = Stack.shared().api();
        List<String> loaded = Pattern.compile("/api-docs/[\\w.-]+")
                .matcher(frontDoor.get("/api-docs/").expect(200).text())
                .results()
                .map(MatchResult::group)
                .toList();

        assertThat(loaded).allSatisfy(path -> frontDoor.get(path).expect(200));
        assertThat(loaded.stream()
                        .filter(path -> path.endsWith(".yaml"))
                        .map(path -> Yaml.documents(frontDoor.get(path).text()).get(0))
                        .flatMap(document -> document.findValuesAsText("operationId").stream()))
                .contains("putClient", "recordBillCycle", "createOrder");
    }
}
