package dev.discountdesk.platform.startup;

import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.ext.web.client.WebClient;
import jakarta.inject.Singleton;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.eclipse.microprofile.config.Config;

/** The services that this one calls: each REST client that has a URL. */
@Singleton
class Peers {
    private static final Pattern URL_SETTING = Pattern.compile("quarkus\\.rest-client\\.\"?([a-z-]+)\"?\\.url");
    private static final long TIMEOUT_MILLIS = 5000;

    private final Config config;
    private final Vertx vertx;

    Peers(Config config, Vertx vertx) {
        this.config = config;
        this.vertx = vertx;
    }

    Stream<Dependency> all() {
        return StreamSupport.stream(config.getPropertyNames().spliterator(), false)
                .map(URL_SETTING::matcher)
                .filter(Matcher::matches)
                .map(setting -> setting.group(1))
                .distinct()
                .map(peer -> new Dependency(peer, () -> askIfAlive(peer)));
    }

    private Uni<?> askIfAlive(String peer) {
        String url = config.getValue("quarkus.rest-client." + peer + ".url", String.class)
                        .replaceFirst("/$", "")
                + "/q/health/live";
        WebClient client = WebClient.create(vertx);
        return Uni.createFrom()
                .deferred(() -> client.getAbs(url).timeout(TIMEOUT_MILLIS).send())
                .invoke(answer -> {
                    if (answer.statusCode() != 200) {
                        throw new IllegalStateException(url + " answered " + answer.statusCode());
                    }
                })
                .eventually(client::close);
    }
}
