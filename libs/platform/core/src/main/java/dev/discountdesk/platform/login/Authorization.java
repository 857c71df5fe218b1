package dev.discountdesk.platform.login;

import io.quarkus.security.spi.runtime.AuthorizationController;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Roles are checked whenever login is on. {@link LocalProfile} sees to it that it is off on loopback only. */
@Alternative
@Priority(Interceptor.Priority.LIBRARY_AFTER)
@Singleton
class Authorization extends AuthorizationController {
    private final boolean isLoginOn;

    Authorization(@ConfigProperty(name = LoginSettings.IS_ON) boolean isLoginOn) {
        this.isLoginOn = isLoginOn;
    }

    @Override
    public boolean isAuthorizationEnabled() {
        return isLoginOn;
    }
}
