package dev.discountdesk.platform;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;

/** Starts each of the four services. */
@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Quarkus answers a malformed URL with an empty 400, and has no other switch for it. UrlGuard does it instead.
        System.setProperty("vertx.disableURIValidation", "true");
        Quarkus.run(args);
    }
}
