package dev.discountdesk.systemtests.production;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Json;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rendered overlays, held against the code and against what production needs. */
class ManifestsIT {
    private static final String REALM = "deploy/keycloak/discount-desk-realm.json";

    @ParameterizedTest
    @FieldSource("dev.discountdesk.systemtests.production.Production#DEPLOYED")
    void theProductionRunHasTheVariablesThatKustomizeRenders(String application) {
        assertThat(PodEnvironment.inProduction(application))
                .isEqualTo(PodEnvironment.rendered(Manifests.rendered("production"), application));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dev", "production"})
    void everyApplicationIsRestrictedAndProbedOnThePortThatItServes(String name) {
        Manifests overlay = Manifests.rendered(name);

        assertThat(Production.DEPLOYED).allSatisfy(application -> {
            JsonNode pod = overlay.pod(application);
            JsonNode container = overlay.container(application);
            assertThat(pod.get("automountServiceAccountToken").asText()).isEqualTo("false");
            assertThat(pod.at("/securityContext/runAsNonRoot").asBoolean()).isTrue();
            assertThat(pod.at("/securityContext/seccompProfile/type").asText()).isEqualTo("RuntimeDefault");
            assertThat(container.get("securityContext")).isEqualTo(Json.parse("""
                    {"allowPrivilegeEscalation": false, "readOnlyRootFilesystem": true, "capabilities": {"drop": ["ALL"]}}"""));
            assertThat(container.get("resources").findValues("memory")).hasSize(2);
            assertThat(container.findValues("httpGet"))
                    .hasSize(3)
                    .allMatch(get -> get.get("port").asText().equals("http"));
            assertThat(container.get("ports")).isEqualTo(Json.parse("""
                    [{"name": "http", "containerPort": 8080}]"""));
            assertThat(overlay.one("Service", application).at("/spec/ports")).isEqualTo(Json.parse("""
                    [{"name": "http", "port": 8080, "targetPort": "http"}]"""));
            assertThat(PodEnvironment.rendered(overlay, application))
                    .containsKey("DISCOUNT_DESK_OIDC_ISSUER")
                    .containsEntry("QUARKUS_FLYWAY_IGNORE_FUTURE_MIGRATIONS", "true")
                    .doesNotContainKeys("QUARKUS_HTTP_PORT", "QUARKUS_PROFILE", "DISCOUNT_DESK_OTLP_ENDPOINT");
        });
    }

    /** Quarkus listens on 8080 unless a setting says otherwise. */
    @ParameterizedTest
    @FieldSource("dev.discountdesk.systemtests.production.Production#DEPLOYED")
    void noApplicationMovesItsPort(String application) throws IOException {
        String settings =
                Files.readString(Checkout.module(application).resolve("src/main/resources/application.properties"))
                        + Files.readString(Checkout.resolve(
                                "libs/platform/core/src/main/resources/META-INF/microprofile-config.properties"));

        assertThat(settings).doesNotContainPattern("(?m)^(%prod\\.)?quarkus\\.(http\\.port|management)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dev", "production"})
    void secretsAreOnlyReferredTo(String name) {
        assertThat(Manifests.rendered(name).all("Secret")).isEmpty();
        for (String application : Production.DEPLOYED) {
            PodEnvironment.rendered(Manifests.rendered(name), application).forEach((variable, value) -> {
                if (variable.matches(".*(PASSWORD|SECRET|JAAS).*")) {
                    assertThat(value).as(variable).startsWith(PodEnvironment.SECRET);
                }
            });
        }
        assertThat(Json.read(Checkout.resolve(REALM)).findValuesAsText("secret"))
                .isNotEmpty()
                .allMatch(secret -> secret.matches("\\$\\{\\w+:\\$\\{\\w+}}"));
    }

    /** A client that nothing uses would keep whatever secret the import gave it. */
    @Test
    void theRealmHasAClientForEachApplicationThatSignsInAndNoOther() {
        assertThat(Json.read(Checkout.resolve(REALM)).findValuesAsText("clientId"))
                .hasSameElementsAs(Manifests.rendered("production").all("Deployment").stream()
                        .map(Manifests::nameOf)
                        .filter(name -> PodEnvironment.inProduction(name).containsKey("DISCOUNT_DESK_OIDC_SECRET"))
                        .toList());
    }

    @Test
    void theConsolesTokensMayHoldEveryRoleButThoseOfServices() {
        JsonNode realm = Json.read(Checkout.resolve(REALM));
        List<String> staffRoles = Json.texts(realm.at("/roles/realm"), "name").stream()
                .filter(role -> !role.endsWith("-service"))
                .toList();

        assertThat(realm.get("clients"))
                .allMatch(client -> !client.path("fullScopeAllowed").asBoolean(true));
        assertThat(realm.get("scopeMappings"))
                .filteredOn(scope -> scope.get("client").asText().equals(Stack.CONSOLE))
                .flatMap(scope -> Yaml.strings(scope.get("roles")))
                .hasSameElementsAs(staffRoles);
    }

    @Test
    void everyApplicationSurvivesTheLossOfANode() {
        Manifests production = Manifests.rendered("production");

        assertThat(Production.DEPLOYED).allSatisfy(name -> {
            assertThat(production
                            .one("HorizontalPodAutoscaler", name)
                            .at("/spec/minReplicas")
                            .asInt())
                    .isGreaterThan(1);
            assertThat(production.one("PodDisruptionBudget", name).at("/spec/selector"))
                    .isEqualTo(production.one("Deployment", name).at("/spec/selector"));
            assertThat(production.pod(name).findValuesAsText("topologyKey")).contains("kubernetes.io/hostname");
        });
    }

    @Test
    void theNetworkLetsEachApplicationReachThePeersThatItIsGiven() {
        Manifests production = Manifests.rendered("production");

        for (String caller : Production.DEPLOYED) {
            List<String> peers = PodEnvironment.rendered(production, caller).entrySet().stream()
                    .filter(variable -> variable.getKey().matches("DISCOUNT_DESK_.*_URL"))
                    .map(variable -> URI.create(variable.getValue()).getHost().replaceAll("-rw$", ""))
                    .toList();
            assertThat(podsNamedIn(caller, "egress"))
                    .as("whom %s may call", caller)
                    .hasSameElementsAs(peers);
            assertThat(peers)
                    .allSatisfy(peer -> assertThat(podsNamedIn(peer, "ingress")).contains(caller));
        }
        assertThat(production.one("NetworkPolicy", "default-deny").get("spec")).isEqualTo(Json.parse("""
                {"podSelector": {}, "policyTypes": ["Ingress", "Egress"]}"""));
    }

    @Test
    void theDevOverlayNeedsNoOperator() {
        assertThat(Manifests.rendered("dev").objects())
                .map(object -> object.get("apiVersion").asText())
                .containsOnly("v1", "apps/v1", "batch/v1", "rbac.authorization.k8s.io/v1");
    }

    private static List<String> podsNamedIn(String policy, String direction) {
        JsonNode rules = Manifests.rendered("production")
                .one("NetworkPolicy", policy)
                .get("spec")
                .get(direction);
        return Stream.of("app.kubernetes.io/name", "cnpg.io/cluster")
                .flatMap(label -> rules.findValuesAsText(label).stream())
                .toList();
    }
}
