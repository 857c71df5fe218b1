package dev.discountdesk.console.security;

import io.quarkus.security.spi.runtime.AuthorizationController;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Pages need a user whenever login is on. {@link StartupCheck} sees to it that it is off on loopback only. */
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
