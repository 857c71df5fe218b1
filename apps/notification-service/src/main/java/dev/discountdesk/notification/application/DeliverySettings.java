package dev.discountdesk.notification.application;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

@ConfigMapping(prefix = "discount-desk.delivery")
public interface DeliverySettings {
    /** For one attempt, from connecting to the end of the answer. */
    @WithDefault("15s")
    Duration timeout();

    /** Counted from the first attempt. */
    @WithDefault("3d")
    Duration parkAfter();

    /** For as long as a finished delivery is kept, its event is known if it comes again. */
    @WithDefault("30d")
    Duration keep();
}
