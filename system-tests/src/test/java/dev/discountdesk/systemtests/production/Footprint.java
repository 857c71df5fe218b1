package dev.discountdesk.systemtests.production;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.testing.Json;
import java.util.Locale;

/** What the pods of an overlay request at their fewest replicas, those that its operators create included. */
record Footprint(int pods, double cpus, double memoryGib, double volumesGib) {
    private static final Footprint NONE = new Footprint(0, 0, 0, 0);

    static Footprint of(Manifests overlay) {
        return overlay.objects().stream().map(object -> of(object, overlay)).reduce(NONE, Footprint::plus);
    }

    private static Footprint of(JsonNode object, Manifests overlay) {
        JsonNode spec = object.path("spec");
        return switch (object.get("kind").asText()) {
            case "Deployment", "StatefulSet" -> pods(replicasOf(object, overlay), spec);
            case "KafkaNodePool" -> pods(spec.get("replicas").asInt(), spec);
            case "Kafka" -> pods(1, spec.get("entityOperator")).plus(pods(1, spec.get("kafkaExporter")));
            case "Cluster" ->
                pods(
                        spec.get("instances").asInt(),
                        Json.MAPPER.createArrayNode().add(spec).add(overlay.one("ObjectStore", "backups")));
            default -> NONE;
        };
    }

    private static int replicasOf(JsonNode workload, Manifests overlay) {
        return overlay.all("HorizontalPodAutoscaler").stream()
                .filter(scaler -> Manifests.nameOf(scaler).equals(Manifests.nameOf(workload)))
                .mapToInt(scaler -> scaler.at("/spec/minReplicas").asInt())
                .findFirst()
                .orElse(1);
    }

    private static Footprint pods(int count, JsonNode template) {
        JsonNode requests = Json.MAPPER.valueToTree(template.findValues("requests"));
        return new Footprint(
                count,
                count * sum(requests, "cpu"),
                count * sum(requests, "memory"),
                count * (sum(requests, "storage") + sum(template, "size")));
    }

    /** In CPUs or GiB. */
    private static double sum(JsonNode tree, String field) {
        return tree.findValuesAsText(field).stream()
                .mapToDouble(quantity -> Double.parseDouble(quantity.replaceAll("\\D+$", ""))
                        / (quantity.endsWith("m") ? 1000 : quantity.endsWith("Mi") ? 1024 : 1))
                .sum();
    }

    private Footprint plus(Footprint other) {
        return new Footprint(
                pods + other.pods, cpus + other.cpus, memoryGib + other.memoryGib, volumesGib + other.volumesGib);
    }

    /** As a row of the manual's table, rounded up. */
    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%d | %.1f | %.0f GiB | %.0f GiB |",
                pods,
                Math.ceil(cpus * 10 - 0.001) / 10,
                Math.ceil(memoryGib),
                volumesGib);
    }
}
