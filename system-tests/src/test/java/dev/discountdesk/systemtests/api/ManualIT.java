package dev.discountdesk.systemtests.api;

import dev.discountdesk.systemtests.support.ManualPage;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Cycles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pages whose commands need no login. */
@Tag("full")
class ManualIT {
    private static final String SCHEDULES = "/api/v1/bill-schedules";

    private final Stack stack = Stack.shared();

    @BeforeEach
    @AfterEach
    void clearTheCalendarAndThePolicy() {
        Cycles.voidAll(stack.api());
        stack.api()
                .all(SCHEDULES)
                .forEach(schedule -> stack.api()
                        .delete(SCHEDULES + "/" + schedule.get("group").asText())
                        .expect(204));
        stack.api().put("/api/v1/discount-policy", "{}").expect(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/billing.md", "docs/policy.md"})
    void thePageShowsWhatItsCommandsPrint(String page, @TempDir Path folder) throws IOException, InterruptedException {
        ManualPage.follow(
                page,
                commands ->
                        commands.replace("http://127.0.0.1:8080", stack.url().toString()),
                Map.of(),
                folder);
    }
}
