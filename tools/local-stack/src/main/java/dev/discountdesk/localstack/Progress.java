package dev.discountdesk.localstack;

import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;

/** What the launcher tells the person at the terminal. */
public final class Progress {
    private Progress() {}

    public static void say(String message) {
        System.out.printf("%tT  %s%n", LocalTime.now(ZoneId.systemDefault()), message);
    }

    static void announce(Settings settings, Duration startup) {
        String token = settings.issuer() == null ? "" : " -H \"Authorization: Bearer $TOKEN\"";
        say("Ready in " + startup.toSeconds() + " s.");
        System.out.printf("""

                  Console    %1$s/
                  API        %1$s/api/v1, described at %1$s/api-docs/
                  Kafka      %2$s
                  Data, logs %3$s

                Try a client and an order:

                  curl -X PUT %1$s/api/v1/clients/FIRST -H 'Content-Type: application/json'%4$s \\
                    -d '{"name": "First Ltd", "currency": "EUR", "services": [{"code": "INTERNET"}]}'
                  curl %1$s/api/v1/discount-orders -H 'Content-Type: application/json' -H 'Prefer: wait=10'%4$s \\
                    -d '{"clientId": "FIRST", "items": [{"service": "INTERNET", "type": "LOYALTY", "percent": "15", "from": "2040-03-01"}]}'

                Ctrl-C stops everything.
                """, settings.url(), settings.kafka(), settings.data(), token);
    }
}
