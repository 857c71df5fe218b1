package dev.discountdesk.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.properties.HasAnnotations;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An HTTP method and path template that an application serves. */
public record Route(String application, String method, String path, String consumes) {
    private static final String JAX_RS = "jakarta.ws.rs.";
    private static final List<String> METHODS = List.of("GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS");
    private static final Map<String, List<Route>> FOUND = new ConcurrentHashMap<>();

    /** Read from the compiled classes, so that no route can be left off a list. */
    public static List<Route> of(String application) {
        return FOUND.computeIfAbsent(application, Route::discover);
    }

    /** As in {@code GET /api/v1/clients/{id}}. */
    public String operation() {
        return method + " " + path;
    }

    /** A request that changes nothing: it names nothing that exists, and any body is malformed. */
    public Response probe(Api caller) {
        Request request = caller.request(
                method, path.replaceAll("\\{[^}]*}", UUID.randomUUID().toString()));
        return (method.startsWith("P") ? request.bytes(consumes, new byte[] {'{'}) : request).send();
    }

    @Override
    public String toString() {
        return application + " " + operation();
    }

    private static List<Route> discover(String application) {
        List<Route> routes = new ArrayList<>();
        for (JavaClass type : classesOf(application)) {
            for (JavaMethod handler : type.getMethods()) {
                METHODS.stream()
                        .filter(method -> handler.isAnnotatedWith(JAX_RS + method))
                        .map(method -> new Route(application, method, pathOf(handler), consumedBy(handler)))
                        .forEach(routes::add);
            }
        }
        assertThat(routes).as("the routes of %s", application).isNotEmpty();
        return routes.stream()
                .distinct()
                .sorted(Comparator.comparing(Route::operation))
                .toList();
    }

    /** Interfaces are left out: they describe the calls that it makes. */
    private static List<JavaClass> classesOf(String application) {
        return new ClassFileImporter()
                .importPath(Checkout.module(application).resolve("target/classes")).stream()
                        .filter(type -> !type.isInterface())
                        .toList();
    }

    private static String pathOf(JavaMethod handler) {
        String path = Stream.of(valueOf(handler.getOwner(), "Path"), valueOf(handler, "Path"))
                .flatMap(Optional::stream)
                .collect(Collectors.joining("/", "/", ""));
        return path.replaceAll("\\{(\\w+)\\s*:[^/]*}", "{$1}")
                .replaceAll("/+", "/")
                .replaceAll("(.)/$", "$1");
    }

    private static String consumedBy(JavaMethod handler) {
        return valueOf(handler, "Consumes")
                .or(() -> valueOf(handler.getOwner(), "Consumes"))
                .filter(type -> !type.contains("*"))
                .orElse("application/json");
    }

    private static Optional<String> valueOf(HasAnnotations<?> element, String annotation) {
        return element.tryGetAnnotationOfType(JAX_RS + annotation)
                .flatMap(found -> found.get("value"))
                .map(value -> value instanceof String[] several ? several[0] : value.toString());
    }
}
