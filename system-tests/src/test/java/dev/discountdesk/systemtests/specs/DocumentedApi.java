package dev.discountdesk.systemtests.specs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.production.Production;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Request;
import dev.discountdesk.testing.Response;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Calls one service by operation id, and holds every answer to the service's OpenAPI document. */
final class DocumentedApi {
    private final String service;
    private final Document document;
    private final Set<String> unseen = new TreeSet<>();

    record Operation(String method, String path, JsonNode definition) {
        String id() {
            return definition.get("operationId").asText();
        }

        @Override
        public String toString() {
            return method + " " + path;
        }
    }

    DocumentedApi(String service) {
        this.service = service;
        document = new Document(OpenApiSources.fileOf(service), OpenApiSources.merged(service));
        for (Operation operation : operations()) {
            operation.definition().get("responses").forEachEntry((status, response) -> {
                if (status.startsWith("2")) {
                    unseen.add(operation.id() + " " + status);
                }
            });
        }
    }

    Document document() {
        return document;
    }

    List<Operation> operations() {
        return operationsOf(document.root());
    }

    static List<Operation> operationsOf(JsonNode openApi) {
        List<Operation> operations = new ArrayList<>();
        openApi.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, definition) ->
                        operations.add(new Operation(method.toUpperCase(Locale.ROOT), path, definition))));
        return operations;
    }

    /** The documented successes that no call has met yet, as in {@code createOrder 202}. */
    Set<String> unseen() {
        return unseen;
    }

    /** A call by somebody who holds just the role that the document names, with the document's first example. */
    Call call(String operationId) {
        return new Call(operations().stream()
                .filter(operation -> operation.id().equals(operationId))
                .findFirst()
                .orElseThrow());
    }

    JsonNode example(String name) {
        return document.root().requiredAt("/components/examples/" + name + "/value");
    }

    /** One request in the making. */
    final class Call {
        private final Operation operation;
        private final Map<String, String> headers = new HashMap<>();
        private String path;
        private @Nullable String body;

        private Call(Operation operation) {
            this.operation = operation;
            path = operation.path();
            String role =
                    operation.definition().get("description").asText().replaceAll("(?s).*the role `([a-z-]+)`.*", "$1");
            headers.put("Authorization", "Bearer " + Production.shared().token("integrator", role));
            if (path.startsWith("/internal/")) {
                // An older caller would be refused whatever the other tests have granted with the newest features.
                headers.put("Discount-Desk-Format", "3");
            }
        }

        Call id(String id) {
            path = path.replaceFirst("\\{\\w+}", id);
            return this;
        }

        Call query(String name, String value) {
            path += (path.contains("?") ? "&" : "?") + documented(name) + "=" + Api.encode(value);
            return this;
        }

        Call header(String name, String value) {
            headers.put(name.equals("Accept") ? name : documented(name), value);
            return this;
        }

        Call body(Object text) {
            body = text.toString();
            return this;
        }

        Response expect(int status) {
            Request request = Production.shared().api(service).request(operation.method(), path);
            headers.forEach(request::header);
            operation
                    .definition()
                    .at("/requestBody/content")
                    .propertyStream()
                    .limit(1)
                    .forEach(media -> request.bytes(
                            media.getKey(),
                            Objects.requireNonNullElse(body, exampleOf(media.getValue()))
                                    .getBytes(UTF_8)));
            return check(operation, request.send().expect(status));
        }

        private String documented(String parameter) {
            assertThat(operation.definition().path("parameters"))
                    .as("the parameters of %s", operation)
                    .anyMatch(
                            each -> document.resolve(each).get("name").asText().equals(parameter));
            return parameter;
        }
    }

    Response check(Operation operation, Response answer) {
        JsonNode documented = document.resolve(operation.definition().at("/responses/" + answer.status()));
        assertThat(documented.isObject()).as("documented: %s", answer).isTrue();
        documented
                .path("headers")
                .propertyStream()
                .filter(header ->
                        document.resolve(header.getValue()).path("required").asBoolean(true))
                .forEach(header -> assertThat(answer.header(header.getKey()))
                        .as("%s of %s", header.getKey(), answer)
                        .isNotBlank());
        String type = Objects.toString(answer.header("Content-Type"), "").split(";")[0];
        JsonNode media = documented.path("content").path(type);
        if (!documented.has("content")) {
            assertThat(answer.text()).isEmpty();
        } else if (media.isMissingNode()) {
            throw new AssertionError("Not documented as " + type + ": " + answer);
        } else if (type.equals("text/csv")) {
            assertThat(answer.text().replace("\uFEFF", "").lines().findFirst())
                    .isEqualTo(media.get("example").asText().lines().findFirst());
        } else {
            document.assertMatches(answer.json(), media.get("schema"));
        }
        unseen.remove(operation.id() + " " + answer.status());
        return answer;
    }

    private String exampleOf(JsonNode media) {
        return media.has("examples")
                ? document.resolve(media.get("examples").iterator().next())
                        .get("value")
                        .toString()
                : media.get("example").asText();
    }
}
