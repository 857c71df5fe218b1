package dev.discountdesk.platform.startup;

import dev.discountdesk.platform.login.RoleCheckResource;
import dev.discountdesk.platform.login.ServiceToken;
import io.quarkus.oidc.client.OidcClientException;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.core.buffer.Buffer;
import io.vertx.mutiny.ext.web.client.HttpRequest;
import io.vertx.mutiny.ext.web.client.HttpResponse;
import io.vertx.mutiny.ext.web.client.WebClient;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.eclipse.microprofile.config.Config;

/** The services that this one calls: each REST client that has a URL. One is reached when it accepts this one's token. */
@Singleton
class Peers {
    private static final Pattern URL_SETTING = Pattern.compile("quarkus\\.rest-client\\.\"?([a-z-]+)\"?\\.url");
    private static final long TIMEOUT_MILLIS = 5000;

    private final Config config;
    private final WebClient http;
    private final Instance<ServiceToken> ownToken;

    Peers(Config config, Vertx vertx, Instance<ServiceToken> ownToken) {
        this.config = config;
        this.ownToken = ownToken;
        http = WebClient.create(vertx);
    }

    Stream<Dependency> all() {
        return StreamSupport.stream(config.getPropertyNames().spliterator(), false)
                .map(URL_SETTING::matcher)
                .filter(Matcher::matches)
                .map(setting -> setting.group(1))
                .distinct()
                .map(peer -> new Dependency(peer, () -> call(peer)));
    }

    private Uni<?> call(String peer) {
        String url = config.getValue("quarkus.rest-client." + peer + ".url", String.class)
                .replaceFirst("/$", "");
        String ownRole = config.getValue("quarkus.application.name", String.class);
        return get(url + "/q/health/live")
                .send()
                .invoke(answer -> requireSuccess(url, answer))
                .chain(() -> ownToken.get().getTokens().onFailure().transform(OidcClientException::new))
                .chain(tokens -> get(url + RoleCheckResource.PATH + ownRole)
                        .bearerTokenAuthentication(tokens.getAccessToken())
                        .send())
                .invoke(answer -> {
                    // Versions before 1.2 have no such route.
                    if (answer.statusCode() != 404) {
                        requireSuccess(url, answer);
                    }
                });
    }

    private HttpRequest<Buffer> get(String url) {
        return http.getAbs(url).timeout(TIMEOUT_MILLIS);
    }

    private void requireSuccess(String url, HttpResponse<Buffer> answer) {
        int status = answer.statusCode();
        if (ServiceToken.isRefusal(status)) {
            ownToken.get().renew();
            throw new IllegalStateException(
                    url + " refused this service's token with " + status + ": " + answer.bodyAsString());
        }
        if (status / 100 != 2) {
            throw new IllegalStateException(url + " answered " + status);
        }
    }
}
