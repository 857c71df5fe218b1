package dev.discountdesk.localstack;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.localstack.frontdoor.Upstream;
import dev.discountdesk.localstack.postgres.PostgresProgram;
import dev.discountdesk.localstack.process.Supervised;
import dev.discountdesk.localstack.process.Supervisor;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives every replica its port and its environment, and tells the services where to find one another. */
final class Services {
    private final Settings settings;
    private final DataFolder folder;
    private final Map<String, String> notificationVariables;
    private final Map<Service, List<Supervised>> replicas = new EnumMap<>(Service.class);
    private final Map<Service, Upstream> upstreams = new EnumMap<>(Service.class);
    private final Map<Integer, Upstream> balancers = new HashMap<>();

    Services(Settings settings, Ports ports, PostgresProgram postgres, Supervisor supervisor, DataFolder folder)
            throws IOException {
        this.settings = settings;
        this.folder = folder;
        notificationVariables = settings.notifications().environment(folder);
        Map<Service, List<Integer>> replicaPorts = new EnumMap<>(Service.class);
        Map<Service, Integer> entryPorts = new EnumMap<>(Service.class);
        for (Service service : Service.values()) {
            List<Integer> own = new ArrayList<>();
            while (own.size() < copiesOf(service)) {
                own.add(ports.claimAny());
            }
            replicaPorts.put(service, own);
            if (service.urlVariable().isPresent()) {
                entryPorts.put(service, own.size() == 1 ? own.get(0) : ports.claimAny());
            }
        }
        replicaPorts.forEach((service, own) ->
                add(service, own, own.isEmpty() ? Map.of() : environment(service, postgres, entryPorts), supervisor));
        if (settings.replicas() > 1) {
            entryPorts.forEach((service, port) -> balancers.put(port, upstream(service)));
        }
    }

    List<Supervised> all() {
        return replicas.values().stream().flatMap(List::stream).toList();
    }

    List<Supervised> of(Service... services) {
        return Stream.of(services)
                .flatMap(service -> requireNonNull(replicas.get(service)).stream())
                .toList();
    }

    Upstream upstream(Service service) {
        return requireNonNull(upstreams.get(service));
    }

    /** The ports through which services reach a peer that has several replicas. A single one is called directly. */
    Map<Integer, Upstream> balancers() {
        return Map.copyOf(balancers);
    }

    private int copiesOf(Service service) {
        if (!settings.runs(service)) {
            return 0;
        }
        if (service.jar().isPresent()) {
            return service == Service.CONSOLE ? 1 : settings.replicas();
        }
        if (service != Service.CONSOLE) {
            throw new StartFailure(service.id() + " is not built. Run start without --no-build.");
        }
        Progress.say("The console is not built; running the API alone.");
        return 0;
    }

    private void add(Service service, List<Integer> ports, Map<String, String> environment, Supervisor supervisor) {
        // A replica's readiness steers requests only if it has a twin; then it must be noticed within the shutdown
        // delay.
        Duration probeInterval = Duration.ofMillis(ports.size() > 1 ? 700 : 3000);
        List<Supervised> processes = new ArrayList<>();
        List<Upstream.Replica> targets = new ArrayList<>();
        for (int port : ports) {
            Supervised process = supervisor.add(
                    new ServiceProgram(service, processes.size() + 1, port, environment, folder), probeInterval);
            processes.add(process);
            targets.add(new Upstream.Replica(port, process::isReady));
        }
        replicas.put(service, processes);
        upstreams.put(service, new Upstream(service.id(), targets));
    }

    private Map<String, String> environment(
            Service service, PostgresProgram postgres, Map<Service, Integer> entryPorts) {
        Map<String, String> variables = new HashMap<>();
        variables.put("QUARKUS_PROFILE", "local");
        variables.put("KAFKA_BOOTSTRAP_SERVERS", settings.kafka());
        URI issuer = settings.issuer();
        if (issuer != null) {
            variables.put("DISCOUNT_DESK_OIDC_ISSUER", issuer.toString());
            Optional.ofNullable(System.getenv(service.secretVariable()))
                    .ifPresent(secret -> variables.put("DISCOUNT_DESK_OIDC_SECRET", secret));
        }
        if (service == Service.CONSOLE) {
            variables.put("DISCOUNT_DESK_API_URL", settings.url().toString());
            return variables;
        }
        if (service == Service.NOTIFICATION) {
            variables.putAll(notificationVariables);
        }
        if (settings.replicas() > 1) {
            variables.put("QUARKUS_SHUTDOWN_DELAY", "3s");
        }
        entryPorts.forEach(
                (peer, port) -> variables.put(peer.urlVariable().orElseThrow(), "http://" + Ports.address(port)));
        service.database().ifPresent(database -> {
            variables.put("DISCOUNT_DESK_DB_URL", postgres.url() + "/" + database);
            variables.put("DISCOUNT_DESK_DB_USER", database);
            variables.put("DISCOUNT_DESK_DB_PASSWORD", postgres.password(database));
        });
        return variables;
    }
}
