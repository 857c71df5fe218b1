package dev.discountdesk.systemtests.notifications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.notifications.Receiver.Answer;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Orders;
import dev.discountdesk.testing.Unchecked;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.time.Duration;
import java.util.List;

/** A stack with three webhooks and a mail server, on a data folder that was set up without them. */
final class Partner implements AutoCloseable {
    static final String SERVICE = "notification-service";
    static final String DELIVERIES = "/api/v1/deliveries";
    static final Duration DEADLINE = Duration.ofSeconds(45);
    static final String LONG_AGO = "2020-01-01T00:00:00Z";

    /** Gets all events. */
    final Receiver crm = new Receiver(Answer.ACCEPT);
    /** Gets locked cycles only, and is having its secret replaced. */
    final Receiver biller = new Receiver(Answer.ACCEPT);
    /** Takes every request and answers none, all through the tests. */
    final Receiver silent = new Receiver(Answer.NEVER);

    final String billersNextSecret = Receiver.newSecret();
    final MailServer mail;
    final String earlierPasswords;
    final Stack stack;
    final Api api;
    private final Stack earlier;

    Partner(Path folder) throws Exception {
        mail = new MailServer(folder);
        earlier = Stack.named("notifications").launch();
        await().atMost(Duration.ofMinutes(3))
                .until(() -> earlier.launcher().output().contains("Starting the services"));
        earlier.launcher().terminate();
        earlierPasswords = Files.readString(earlier.dataFolder().resolve("passwords.properties"));

        stack = mail.configure(Stack.named("notifications-on"))
                .flag("--data", earlier.dataFolder())
                .flag("--webhook", crm.url())
                .env("DISCOUNT_DESK_WEBHOOK_SECRET", crm.secret)
                .env("DISCOUNT_DESK_WEBHOOKS_BILLER_URL", biller.url())
                .env("DISCOUNT_DESK_WEBHOOKS_BILLER_SECRET", biller.secret + " " + billersNextSecret)
                .env("DISCOUNT_DESK_WEBHOOKS_BILLER_TYPES", "BillCycleLocked")
                .env("DISCOUNT_DESK_WEBHOOKS_SILENT_URL", silent.url())
                .env("DISCOUNT_DESK_WEBHOOKS_SILENT_SECRET", silent.secret)
                .env("DISCOUNT_DESK_MAIL_DOMAINS", "partner.example,reseller.example")
                .env("DISCOUNT_DESK_DELIVERY_TIMEOUT", "6s")
                .start();
        api = stack.api();
    }

    /** An order that makes a verdict and a discount. */
    static ObjectNode grant(String client, String type) {
        return Orders.order(client, Orders.percent("TV", type, "15", "2500-01-01", "2500-06-30"));
    }

    /** An order that makes a verdict and no other event. */
    static ObjectNode refusal(String client) {
        return Orders.order(client, Orders.percent("RADIO", "LOYALTY", "15", "2500-01-01", "2500-06-30"));
    }

    /** Those of every destination but the silent one whose lane or recipient holds that text. */
    List<JsonNode> deliveries(String state, String about) {
        return api.all(DELIVERIES + "?state=" + state).stream()
                .filter(each -> !each.get("destination").asText().equals("silent"))
                .filter(each ->
                        (each.get("lane").asText() + each.path("recipient").asText()).contains(about))
                .toList();
    }

    List<JsonNode> awaitDeliveries(String state, String about, int count) {
        return await(count + " " + state + " deliveries about " + about)
                .atMost(DEADLINE)
                .until(() -> deliveries(state, about), found -> found.size() == count);
    }

    /** Stands in for the passing of days. */
    void backdate(JsonNode delivery, String column, int days) {
        Unchecked.run(() -> {
            try (Connection database = stack.database("notifications");
                    PreparedStatement update = database.prepareStatement(
                            "update delivery set " + column + " = now() - make_interval(days => ?) where id = ?")) {
                update.setInt(1, days);
                update.setLong(2, delivery.get("id").asLong());
                assertThat(update.executeUpdate()).isOne();
            }
        });
    }

    @Override
    public void close() throws IOException {
        stack.close();
        earlier.close();
        List.of(crm, biller, silent).forEach(Receiver::close);
        mail.close();
    }
}
