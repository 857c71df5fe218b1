package dev.discountdesk.systemtests.production;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackOptions;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Checkout;
import java.net.URI;
import java.util.Map;

/** One more replica on the shared stack's databases and Kafka, but with login on. That is cheaper than a stack. */
final class LoginReplica implements AutoCloseable {
    private static final Map<String, String> DATABASES =
            Map.of(Stack.BILLING_SERVICE, "billing", Stack.ORDER_SERVICE, "orders");

    final URI url = URI.create("http://127.0.0.1:" + StackOptions.freePort());
    final Child process;

    LoginReplica(String application, VendorIssuer issuer, Map<String, String> changed) {
        Stack stack = Stack.shared();
        String database = DATABASES.getOrDefault(application, "clients");
        ProcessBuilder command = Child.java(
                "-jar",
                Checkout.module(application)
                        .resolve("target/quarkus-app/quarkus-run.jar")
                        .toString());
        Map<String, String> variables = command.environment();
        variables.put("QUARKUS_PROFILE", "local");
        variables.put("QUARKUS_HTTP_PORT", Integer.toString(url.getPort()));
        variables.put("KAFKA_BOOTSTRAP_SERVERS", stack.kafka());
        if (DATABASES.containsKey(application)) {
            // A killed member would hold up the stack's own consumer group.
            variables.put("MP_MESSAGING_INCOMING_ERASURES_GROUP_ID", Api.uniqueId());
        }
        variables.put("DISCOUNT_DESK_API_URL", stack.url().toString());
        variables.put("DISCOUNT_DESK_DB_URL", stack.process(Stack.POSTGRES).url() + "/" + database);
        variables.put("DISCOUNT_DESK_DB_USER", database);
        variables.put("DISCOUNT_DESK_DB_PASSWORD", stack.password(database));
        variables.put("DISCOUNT_DESK_OIDC_ISSUER", issuer.url());
        variables.put("DISCOUNT_DESK_OIDC_SECRET", VendorIssuer.SECRET);
        variables.putAll(issuer.vendor().settings());
        variables.putAll(changed);
        process = new Child(application + "-" + issuer.vendor() + "-" + url.getPort(), command);
    }

    /** The setting by which another replica calls this client-service. */
    Map<String, String> asClientService() {
        return Map.of("DISCOUNT_DESK_CLIENT_SERVICE_URL", url.toString());
    }

    Api api() {
        return new Api(url);
    }

    void await(String probe) {
        process.awaitOk(url.resolve("/q/health/" + probe));
    }

    @Override
    public void close() {
        process.kill();
    }
}
