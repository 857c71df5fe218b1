package dev.discountdesk.systemtests.specs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.production.Production;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Route;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.FieldSource;

/** Each service's OpenAPI document is complete, true to itself, and what the service serves. */
@ParameterizedClass
@FieldSource("dev.discountdesk.systemtests.production.Production#SERVICES")
class OpenApiDocumentsIT {
    private final String service;
    private final DocumentedApi api;
    private final Document document;

    OpenApiDocumentsIT(String service) {
        this.service = service;
        api = new DocumentedApi(service);
        document = api.document();
    }

    @Test
    void describesEveryRouteOfTheCodeAndNoOther() {
        assertThat(api.operations())
                .map(Object::toString)
                .hasSameElementsAs(
                        Route.of(service).stream().map(Route::operation).toList());
    }

    @Test
    @Tag("full")
    void isServedByTheService() {
        JsonNode served = Production.shared()
                .api(service)
                .get("/q/openapi?format=json")
                .expect(200)
                .json();

        assertThat(DocumentedApi.operationsOf(served))
                .map(DocumentedApi.Operation::id)
                .hasSameElementsAs(document.root().findValuesAsText("operationId"));
        assertThat(served.at("/components/examples")).isEqualTo(document.root().at("/components/examples"));
        assertThat(served.get("security")).isEqualTo(document.root().get("security"));
        assertThat(served.findValuesAsText("$ref"))
                .as("references that lead out of the served document")
                .isNotEmpty()
                .allMatch(target -> target.startsWith("#/")
                        && served.at(target.substring(1)).isObject());
    }

    @Test
    void everyJsonBodyHasExamplesThatFitItsSchema() {
        assertThat(document.root().findValues("application/json"))
                .isNotEmpty()
                .allSatisfy(media -> assertThat(media.path("examples"))
                        .isNotEmpty()
                        .allSatisfy(example ->
                                document.assertMatches(document.resolve(example).get("value"), media.get("schema"))));
    }

    @Test
    void aFieldThatItLeavesOutIsAFault() {
        JsonNode media = document.root().at("/components/responses/Malformed/content/application~1problem+json");
        ObjectNode problem = media.get("example").deepCopy();

        assertThat(document.faultsOf(problem, media.get("schema"))).isEmpty();
        assertThat(document.faultsOf(problem.put("stackTrace", "..."), media.get("schema")))
                .hasSize(1);
    }

    @Test
    @Tag("full")
    void describesTheRefusalOfEveryOperation() {
        Api stranger = Production.shared().api(service);
        Api roleless = stranger.as(Production.shared().token("nobody"));

        for (DocumentedApi.Operation operation : api.operations()) {
            String path =
                    operation.path().replaceAll("\\{\\w+}", UUID.randomUUID().toString());
            api.check(
                    operation, stranger.request(operation.method(), path).send().expect(401));
            api.check(
                    operation, roleless.request(operation.method(), path).send().expect(403));
        }
    }

    @Test
    void definesNoComponentThatIsDefinedElsewhere() {
        Stream<String> otherFiles = Production.SERVICES.stream()
                .filter(other -> !other.equals(service))
                .map(OpenApiSources::fileOf);

        assertThat(Stream.concat(Stream.of(OpenApiSources.SHARED), otherFiles).flatMap(OpenApiSources::definitionsIn))
                .as("what two services use belongs in %s alone", OpenApiSources.SHARED)
                .doesNotContainAnyElementsOf(OpenApiSources.definitionsIn(OpenApiSources.fileOf(service))
                        .toList());
    }
}
