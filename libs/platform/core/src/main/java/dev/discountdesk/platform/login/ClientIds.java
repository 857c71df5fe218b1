package dev.discountdesk.platform.login;

import dev.discountdesk.contracts.Roles;
import io.quarkus.runtime.configuration.ConfigurationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The client id that each application signs in with. It is the application's name, unless the setting gives another. */
record ClientIds(Map<String, String> byApplication) {
    static final String SETTING = "discount-desk.oidc.clients";

    /** Each of these holds the role of its own name. */
    static final List<String> CALLERS =
            List.of(Roles.BILLING_SERVICE, Roles.ORDER_SERVICE, Roles.NOTIFICATION_SERVICE, Roles.VALIDATION_SERVICE);

    private static final List<String> OTHERS = List.of("client-service", "console");

    static ClientIds parse(String setting) {
        Map<String, String> ids = new HashMap<>();
        for (String entry : setting.split(",", -1)) {
            String[] parts = entry.strip().split("\\s*=\\s*", 2);
            boolean isKnown = CALLERS.contains(parts[0]) || OTHERS.contains(parts[0]);
            boolean isRead = isKnown && parts.length == 2 && !parts[1].isEmpty() && ids.put(parts[0], parts[1]) == null;
            if (!isRead && !entry.isBlank()) {
                throw new ConfigurationException(
                        "DISCOUNT_DESK_OIDC_CLIENTS cannot hold '%s'. It takes NAME=ID, once for each of %s and %s."
                                .formatted(entry.strip(), String.join(", ", CALLERS), "console"));
            }
        }
        return new ClientIds(ids);
    }

    String of(String application) {
        return byApplication.getOrDefault(application, application);
    }
}
