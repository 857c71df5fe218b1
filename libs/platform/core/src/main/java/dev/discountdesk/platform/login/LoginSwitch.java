package dev.discountdesk.platform.login;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.PropertiesConfigSource;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Derives {@code discount-desk.login} from whether an issuer is set, so that the two cannot disagree. */
public final class LoginSwitch implements ConfigSourceFactory {
    static final String SETTING = "discount-desk.login";

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext settings) {
        ConfigValue issuer = settings.getValue("discount-desk.oidc.issuer");
        boolean isOn = issuer != null
                && issuer.getValue() != null
                && !issuer.getValue().isBlank();
        return List.of(
                new PropertiesConfigSource(Map.of(SETTING, Boolean.toString(isOn)), "login switch", Integer.MAX_VALUE));
    }
}
