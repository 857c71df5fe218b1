package dev.discountdesk.localstack;

import dev.discountdesk.localstack.demo.DemoData;
import dev.discountdesk.localstack.frontdoor.FrontDoor;
import dev.discountdesk.localstack.frontdoor.Proxies;
import dev.discountdesk.localstack.frontdoor.Upstream;
import dev.discountdesk.localstack.kafka.Broker;
import dev.discountdesk.localstack.kafka.KafkaProgram;
import dev.discountdesk.localstack.postgres.PostgresProgram;
import dev.discountdesk.localstack.process.Supervised;
import dev.discountdesk.localstack.process.Supervisor;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Starts the parts in the order of their needs, and stops them in reverse. */
final class LocalStack {
    private static final String DEMO_MARKER = "demo-loaded";

    private final Settings settings;
    private final DataFolder folder;
    private final StackFile stackFile;
    private final Supervisor supervisor;
    private final Supervised postgres;
    private final Supervised kafka;
    private final Services services;
    private final Proxies proxies = new Proxies();

    private LocalStack(Settings settings, DataFolder folder) throws IOException, InterruptedException {
        this.settings = settings;
        this.folder = folder;
        stackFile = new StackFile(folder, settings);
        stackFile.remove();
        supervisor = new Supervisor(folder, stackFile::refresh);
        supervisor.endOrphans();

        Ports ports = new Ports();
        ports.claim(settings.port(), "--port");
        ports.claim(settings.kafkaPort(), "--kafka-port");
        PostgresProgram database =
                new PostgresProgram(folder, ports.claimAny(), Service.databases(settings), settings.replicas());
        postgres = supervisor.add(database, Duration.ofSeconds(3));
        kafka = supervisor.add(new KafkaProgram(folder, settings.kafkaPort(), ports.claimAny()), Duration.ofSeconds(3));
        services = new Services(settings, ports, database, supervisor, folder);
    }

    /** Never returns: a signal, or the exit after a failed start, runs the shutdown hook. */
    static void runUntilStopped(Settings settings) throws IOException, InterruptedException {
        Instant began = Instant.now();
        LocalStack stack = new LocalStack(settings, DataFolder.lock(settings.data()));
        Runtime.getRuntime().addShutdownHook(new Thread(stack::stop, "stop"));
        stack.start();
        Progress.announce(settings, Duration.between(began, Instant.now()));
        Thread.currentThread().join();
    }

    private void start() throws IOException, InterruptedException {
        Progress.say("Starting PostgreSQL and Kafka.");
        supervisor.start(List.of(postgres, kafka));
        proxies.listen(settings.port(), new FrontDoor(services::upstream));
        for (Map.Entry<Integer, Upstream> balancer : services.balancers().entrySet()) {
            proxies.balance(balancer.getKey(), balancer.getValue());
        }
        supervisor.awaitReady(List.of(postgres, kafka));

        Progress.say("Starting the services.");
        supervisor.start(services.all());
        supervisor.awaitReady(services.all());
        new Broker(settings.kafka()).awaitConsumers();
        if (settings.demo()) {
            loadDemoOnce();
        }
        stackFile.publish(supervisor.all());
    }

    private void loadDemoOnce() throws IOException, InterruptedException {
        if (Files.exists(folder.resolve(DEMO_MARKER))) {
            Progress.say("The sample data was loaded in an earlier run.");
            return;
        }
        Progress.say("Loading the sample data.");
        try {
            DemoData.load(settings.url());
        } catch (IOException e) {
            throw new StartFailure("The sample data could not be loaded: " + e.getMessage(), e);
        }
        folder.writePrivate(DEMO_MARKER, "");
    }

    private void stop() {
        Progress.say("Stopping.");
        try (folder) {
            // Callers go before those they call, so that work in flight can finish.
            supervisor.stopInTurns(List.of(
                    services.of(Service.CONSOLE, Service.NOTIFICATION, Service.ORDER, Service.VALIDATION),
                    services.of(Service.BILLING, Service.CLIENT),
                    List.of(kafka, postgres)));
            stackFile.remove();
            Progress.say("Stopped.");
        } catch (IOException | InterruptedException e) {
            Progress.say("The stop was not clean (" + e + "). The next start ends what is left.");
        }
    }
}
