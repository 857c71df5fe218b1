package dev.discountdesk.console.api;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.discountdesk.console.security.User;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import org.jboss.logging.Logger;

/** Calls one service in the name of the signed-in user. Whatever goes wrong becomes an {@link ApiException}. */
final class Connection {

    private static final Logger LOG = Logger.getLogger(Connection.class);
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(2))
            .build();

    // A service that is in trouble says so within 10 seconds.
    private static final Duration PATIENCE = Duration.ofSeconds(12);
    private static final Duration PATIENCE_WITH_A_FILE = Duration.ofMinutes(5);

    private final String service;
    private final String base;
    private final User user;

    Connection(String service, URI base, User user) {
        this.service = service;
        this.base = base.toString().replaceFirst("/$", "") + "/api/v1";
        this.user = user;
    }

    HttpRequest.Builder get(Address address) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(base + address)).timeout(PATIENCE);
        user.accessToken().ifPresent(token -> request.header("Authorization", "Bearer " + token));
        return request;
    }

    HttpRequest.Builder json(String method, Address address, Object body) {
        return get(address).header("Content-Type", "application/json").method(method, ApiJson.body(body));
    }

    HttpRequest.Builder upload(Address address, Upload file) {
        return get(address)
                .timeout(PATIENCE_WITH_A_FILE)
                .header("Content-Type", file.mediaType())
                .POST(file.body());
    }

    /** Sets a header to a value that has been through a form, and so may have come back as anything. */
    static HttpRequest.Builder withHeader(HttpRequest.Builder request, String name, String value) {
        if (!value.matches("[ -~]{1,255}")) {
            throw new ApiException(Problem.of(400, "This form is incomplete", "Reload the page and try again."));
        }
        return request.header(name, value);
    }

    <T> T read(HttpRequest.Builder request, TypeReference<T> type) {
        return readTagged(request, type).value();
    }

    <T> Tagged<T> readTagged(HttpRequest.Builder request, TypeReference<T> type) {
        HttpResponse<InputStream> response = send(request);
        try (InputStream body = response.body()) {
            return new Tagged<>(
                    ApiJson.read(body, type),
                    response.headers().firstValue("ETag").orElse(""));
        } catch (IOException e) {
            throw away(e.toString());
        }
    }

    void run(HttpRequest.Builder request) {
        try (InputStream body = send(request).body()) {
            body.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw away(e.toString());
        }
    }

    /** The caller closes the stream. */
    InputStream csv(Address address) {
        return send(get(address).header("Accept", "text/csv")).body();
    }

    private HttpResponse<InputStream> send(HttpRequest.Builder request) {
        try {
            HttpResponse<InputStream> response = HTTP.send(request.build(), BodyHandlers.ofInputStream());
            if (response.statusCode() >= 300) {
                throw refusal(response);
            }
            return response;
        } catch (IOException e) {
            throw away(e.toString());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw away(e.toString());
        }
    }

    private ApiException refusal(HttpResponse<InputStream> response) throws IOException {
        try (InputStream body = response.body()) {
            boolean isProblem =
                    response.headers().firstValue("Content-Type").orElse("").contains("problem+json");
            if (response.statusCode() > 500 || !isProblem) {
                return away("status " + response.statusCode());
            }
            return new ApiException(ApiJson.read(body, new TypeReference<Problem>() {}));
        }
    }

    private ApiException away(String cause) {
        LOG.warnf("The %s is not answering: %s", service, cause);
        return new ApiException(
                Problem.of(503, "A service is away", "The " + service + " is not answering. Try again in a moment."));
    }
}
