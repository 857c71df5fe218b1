package dev.discountdesk.platform.login;

import io.quarkus.arc.Unremovable;
import io.quarkus.oidc.client.reactive.filter.runtime.AbstractOidcClientRequestReactiveFilter;
import jakarta.inject.Singleton;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientResponseContext;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.client.impl.PreservesThreadClientResponseFilter;
import org.jboss.resteasy.reactive.client.spi.ResteasyReactiveClientRequestContext;

/**
 * Puts the service's own token on a REST client's calls, and gets a new one after a 401. {@code @OidcClientFilter} does
 * the same, but takes every answer through a worker thread.
 */
@Singleton
@Unremovable
public class ServiceToken extends AbstractOidcClientRequestReactiveFilter
        implements PreservesThreadClientResponseFilter {
    private static final int UNAUTHORIZED = 401;

    private final boolean isLoginOn;
    private final AtomicBoolean wasRefused = new AtomicBoolean();

    ServiceToken(@ConfigProperty(name = LoginSwitch.SETTING) boolean isLoginOn) {
        this.isLoginOn = isLoginOn;
    }

    @Override
    public void filter(ResteasyReactiveClientRequestContext call) {
        if (isLoginOn) {
            super.filter(call);
        }
    }

    @Override
    public void filter(ClientRequestContext call, ClientResponseContext answer) {
        if (answer.getStatus() == UNAUTHORIZED) {
            wasRefused.set(true);
        }
    }

    @Override
    protected boolean isForceNewTokens() {
        return wasRefused.getAndSet(false);
    }
}
