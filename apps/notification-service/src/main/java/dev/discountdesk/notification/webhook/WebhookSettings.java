package dev.discountdesk.notification.webhook;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithParentName;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

@ConfigMapping(prefix = "discount-desk.webhooks")
public interface WebhookSettings {
    @WithParentName
    Map<String, Entry> byName();

    interface Entry {
        String url();

        /** One secret, or two with a space between them while one replaces the other. */
        String secret();

        Optional<Set<String>> types();

        @WithDefault("false")
        boolean allowHttp();
    }
}
