package dev.discountdesk.systemtests.production;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.systemtests.support.Folders;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackOptions;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Issuer;
import dev.discountdesk.testing.Unchecked;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * The packaged services and console in the production profile, with the variables of the production overlay. Addresses
 * and secrets are replaced, and traces are sent to a receiver; nothing else differs. One run serves all tests.
 */
public final class Production {
    public static final List<String> SERVICES =
            List.of(Stack.CLIENT_SERVICE, Stack.BILLING_SERVICE, Stack.ORDER_SERVICE, Stack.VALIDATION_SERVICE);
    static final List<String> APPLICATIONS =
            Stream.concat(SERVICES.stream(), Stream.of(Stack.CONSOLE)).toList();
    static final String NOTIFIER = "notification-service";

    /** A cluster always runs notification-service, which the local stack does only on request. */
    static final List<String> DEPLOYED =
            Stream.concat(APPLICATIONS.stream(), Stream.of(NOTIFIER)).toList();

    /** The one that is given no endpoint for traces. */
    static final String UNTRACED = Stack.BILLING_SERVICE;

    private static final FutureTask<Production> SHARED = new FutureTask<>(Production::new);

    final Issuer issuer = new Issuer();
    final TraceReceiver traces = new TraceReceiver();
    final DefaultOtlpPorts defaultOtlpPorts = new DefaultOtlpPorts();
    final SecurePostgres postgres;
    final SecureKafka kafka;

    private final Path folder = Files.createTempDirectory("discount-desk-production");
    private final Map<String, String> secrets = new HashMap<>();
    private final Map<String, String> addresses = new HashMap<>();
    private final Map<String, URI> urls = new HashMap<>();
    private final Map<String, Child> running = new HashMap<>();
    private final AtomicInteger firstUnclaimedYear = new AtomicInteger(3000);

    private Production() throws Exception {
        ServerCertificate tls = ServerCertificate.createIn(folder);
        kafka = new SecureKafka(folder, tls);
        postgres = new SecurePostgres(folder, tls);
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
        kafka.provision();

        secrets.putAll(postgres.secrets());
        secrets.putAll(kafka.secrets());
        addresses.putAll(postgres.addresses());
        addresses.put("events-kafka-bootstrap:9093", kafka.address());
        addresses.put("https://login.example.com/realms/discount-desk", issuer.url());
        addresses.put("/etc/discount-desk/trust/kafka.crt", tls.certificate().toString());
        addresses.put("/etc/discount-desk/trust/postgres.crt", tls.certificate().toString());
        for (String name : DEPLOYED) {
            urls.put(name, URI.create("http://127.0.0.1:" + StackOptions.freePort()));
            addresses.put("http://" + name + ":8080", urls.get(name).toString());
            secrets.put("discount-desk-oidc/" + name, issuer.register(name));
        }
        DEPLOYED.forEach(name -> running.put(name, launch(name, name, environmentOf(name))));
        running.forEach((name, child) -> child.awaitOk(urls.get(name).resolve("/q/health/started")));
    }

    /** A start that failed is not tried again by every test. */
    public static Production shared() {
        SHARED.run();
        return Unchecked.get(SHARED::get);
    }

    /** Calls one application, without a token. */
    public Api api(String application) {
        return new Api(urls.get(application));
    }

    /** Calls it as somebody who holds every role of the staff. */
    public Api staff(String service) {
        return api(service).as(token("staff", "order-clerk", "client-admin", "billing-admin"));
    }

    public String token(String name, String... roles) {
        return issuer.sign(issuer.claims(name, roles));
    }

    public Topics topics() {
        return kafka.topics();
    }

    /** A year in which no other test records a bill cycle. */
    public int claimYear() {
        return firstUnclaimedYear.getAndIncrement();
    }

    Child process(String application) {
        return running.get(application);
    }

    Path workingFolder() {
        return folder.resolve("read-only-root");
    }

    List<String> passwords() {
        return secrets.entrySet().stream()
                .filter(secret -> !secret.getKey().endsWith("/username"))
                .map(Map.Entry::getValue)
                .toList();
    }

    Map<String, String> environmentOf(String application) {
        Map<String, String> variables = PodEnvironment.inProduction(application);
        variables.replaceAll((name, value) -> localized(value));
        variables.put("QUARKUS_HTTP_HOST", "127.0.0.1");
        variables.put(
                "QUARKUS_HTTP_PORT", Integer.toString(urls.get(application).getPort()));
        variables.put("QUARKUS_OTEL_BSP_SCHEDULE_DELAY", "100ms");
        if (!application.equals(UNTRACED) || !defaultOtlpPorts.areAllHeld()) {
            variables.put("DISCOUNT_DESK_OTLP_ENDPOINT", traces.url());
            variables.put("QUARKUS_OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf");
        }
        return variables;
    }

    Child launch(String logName, String application, Map<String, String> variables) {
        Path jar = Checkout.module(application).resolve("target/quarkus-app/quarkus-run.jar");
        ProcessBuilder command = Child.java("-Xmx512m", "-Djava.io.tmpdir=" + folder, "-jar", jar.toString());
        command.directory(
                Unchecked.get(() -> Files.createDirectories(workingFolder())).toFile());
        variables.forEach((name, value) -> {
            if (name.matches("DISCOUNT_DESK_.*(URL|ISSUER|ENDPOINT)|KAFKA_BOOTSTRAP_SERVERS")) {
                assertThat(value)
                        .as("%s names a server of this run", name)
                        .matches("(\\w+://)?(localhost|127\\.0\\.0\\.1):\\d+.*");
            }
        });
        command.environment().clear();
        command.environment().putAll(variables);
        return new Child(logName, command);
    }

    String localized(String value) {
        if (value.startsWith(PodEnvironment.SECRET)) {
            String secret = value.substring(PodEnvironment.SECRET.length());
            return Objects.requireNonNull(secrets.get(secret), "Nothing provides the secret " + secret);
        }
        String local = value;
        for (Map.Entry<String, String> address : addresses.entrySet()) {
            local = local.replace(address.getKey(), address.getValue());
        }
        return local;
    }

    private void stop() {
        running.values().forEach(Child::kill);
        kafka.stop();
        postgres.stop();
        issuer.stop();
        traces.stop();
        Folders.delete(folder);
    }
}
