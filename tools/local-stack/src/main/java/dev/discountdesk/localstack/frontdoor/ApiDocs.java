package dev.discountdesk.localstack.frontdoor;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.localstack.Service;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.Map;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Swagger UI over the OpenAPI documents of the running services. Its trial requests go through the front door. */
final class ApiDocs {
    static final String ROOT = "api-docs";

    private static final Map<String, Service> DOCUMENTS = Stream.of(
                    Service.ORDER, Service.CLIENT, Service.BILLING, Service.NOTIFICATION)
            .collect(Collectors.toUnmodifiableMap(service -> service.id() + ".yaml", service -> service));

    private record Asset(String type, Buffer content) {}

    private final Function<Service, Upstream> upstreams;
    private final Map<String, Asset> assets;

    ApiDocs(Function<Service, Upstream> upstreams) throws IOException {
        this.upstreams = upstreams;
        Properties webjar = new Properties();
        webjar.load(new StringReader(
                read("/META-INF/maven/org.webjars/swagger-ui/pom.properties").toString()));
        String swagger = "/META-INF/resources/webjars/swagger-ui/" + webjar.getProperty("version") + "/";
        assets = Map.of(
                "", new Asset("text/html", read("/api-docs/index.html")),
                "swagger-ui.css", new Asset("text/css", read(swagger + "swagger-ui.css")),
                "swagger-ui-bundle.js", new Asset("text/javascript", read(swagger + "swagger-ui-bundle.js")),
                "swagger-ui-standalone-preset.js",
                        new Asset("text/javascript", read(swagger + "swagger-ui-standalone-preset.js")));
    }

    void serve(String name, HttpServerRequest request, HttpClient client) {
        Service service = DOCUMENTS.get(name);
        Asset asset = assets.get(name);
        if (!request.method().equals(HttpMethod.GET) || (service == null && asset == null)) {
            Problem.NOT_FOUND.answer(request, "The API is described at GET /api-docs/.");
        } else if (name.isEmpty()
                && asset != null
                && upstreams.apply(Service.NOTIFICATION).isEmpty()) {
            send(request, withoutNotifications(asset));
        } else if (service != null) {
            Exchange.forward(request, client, upstreams.apply(service), "/q/openapi");
        } else if (asset != null) {
            send(request, asset);
        }
    }

    /** The page has one line for each document. */
    private static Asset withoutNotifications(Asset page) {
        return new Asset(
                page.type(),
                Buffer.buffer(page.content().toString().replaceAll(".*" + Service.NOTIFICATION.id() + ".*\n", "")));
    }

    private static void send(HttpServerRequest request, Asset asset) {
        request.response()
                .putHeader(HttpHeaders.CONTENT_TYPE, asset.type() + "; charset=utf-8")
                .end(asset.content());
    }

    private static Buffer read(String resource) throws IOException {
        try (InputStream in = requireNonNull(ApiDocs.class.getResourceAsStream(resource), resource)) {
            return Buffer.buffer(in.readAllBytes());
        }
    }
}
