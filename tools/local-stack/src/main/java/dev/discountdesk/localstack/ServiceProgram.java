package dev.discountdesk.localstack;

import dev.discountdesk.localstack.process.Jvm;
import dev.discountdesk.localstack.process.Program;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/** One replica of a Quarkus application, judged by its own health checks. */
final class ServiceProgram implements Program {
    private static final int HEAP_MEGABYTES = 256;
    private static final Duration PROBE_TIMEOUT = Duration.ofSeconds(3);
    private static final Duration LIVENESS_INTERVAL = Duration.ofSeconds(5);
    private static final int DEAD_ANSWERS_BEFORE_RESTART = 3;
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final Service service;
    private final int replica;
    private final int port;
    private final DataFolder folder;
    private final Map<String, String> environment;
    private Instant nextLivenessCheck = Instant.MIN;
    private int deadAnswers;

    ServiceProgram(Service service, int replica, int port, Map<String, String> environment, DataFolder folder) {
        this.folder = folder;
        this.service = service;
        this.replica = replica;
        this.port = port;
        this.environment = environment;
    }

    @Override
    public String name() {
        return service.id();
    }

    @Override
    public int replica() {
        return replica;
    }

    @Override
    public String url() {
        return "http://" + Ports.address(port);
    }

    @Override
    public ProcessBuilder prepare() {
        deadAnswers = 0;
        Optional<Path> otherBuild = folder.otherBuildOf(label());
        Path jar = otherBuild
                .map(home -> service.jarIn(home)
                        .orElseThrow(() -> new StartFailure(name() + " is not built in " + home + ".")))
                .or(service::jar)
                .orElseThrow(() -> new StartFailure(name() + " is not built."));
        ProcessBuilder builder = Jvm.running(HEAP_MEGABYTES, "-jar", jar.toString());
        // Only --oidc turns login on.
        builder.environment().remove("DISCOUNT_DESK_OIDC_ISSUER");
        // The services share the cores, and work that hops between event loops only wakes more threads.
        int eventLoops = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
        builder.environment().putIfAbsent("QUARKUS_VERTX_EVENT_LOOPS_POOL_SIZE", Integer.toString(eventLoops));
        builder.environment().putAll(environment);
        if (otherBuild.isPresent()) {
            // As in the cluster: its twin may have migrated the database further.
            builder.environment().put("QUARKUS_FLYWAY_IGNORE_FUTURE_MIGRATIONS", "true");
        }
        builder.environment().put("QUARKUS_HTTP_PORT", Integer.toString(port));
        return builder;
    }

    /** Silence is never a reason to restart: a frozen or busy process may come back with its work. */
    @Override
    public Health probe(long pid) throws InterruptedException {
        try {
            boolean ready = get("/q/health/ready").statusCode() == 200;
            if (Instant.now().isAfter(nextLivenessCheck)) {
                nextLivenessCheck = Instant.now().plus(LIVENESS_INTERVAL);
                HttpResponse<String> liveness = get("/q/health/live");
                deadAnswers =
                        liveness.statusCode() == 503 && liveness.body().contains("\"DOWN\"") ? deadAnswers + 1 : 0;
            }
            if (deadAnswers >= DEAD_ANSWERS_BEFORE_RESTART) {
                return Health.BROKEN;
            }
            return ready ? Health.READY : Health.NOT_READY;
        } catch (IOException noAnswer) {
            return Health.NOT_READY;
        }
    }

    private HttpResponse<String> get(String path) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url() + path))
                .timeout(PROBE_TIMEOUT)
                .build();
        return HTTP.send(request, HttpResponse.BodyHandlers.ofString());
    }
}
