package dev.discountdesk.platform.login;

import io.quarkus.arc.Unremovable;
import io.quarkus.oidc.client.reactive.filter.runtime.AbstractOidcClientRequestReactiveFilter;
import jakarta.inject.Singleton;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientResponseContext;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.client.impl.PreservesThreadClientResponseFilter;
import org.jboss.resteasy.reactive.client.spi.ResteasyReactiveClientRequestContext;

/**
 * Puts the service's own token on a REST client's calls, and gets a new one after a refusal. {@code @OidcClientFilter}
 * does much the same, but takes every answer through a worker thread.
 */
@Singleton
@Unremovable
public class ServiceToken extends AbstractOidcClientRequestReactiveFilter
        implements PreservesThreadClientResponseFilter {
    private static final Logger LOG = Logger.getLogger(ServiceToken.class);

    /** A wrong setting has every token refused, and issuers ration them. */
    private static final Duration BETWEEN_RENEWALS = Duration.ofSeconds(10);

    private final boolean isLoginOn;
    private final AtomicBoolean isStale = new AtomicBoolean();
    private long nextRenewalNanos = System.nanoTime();

    ServiceToken(@ConfigProperty(name = LoginSettings.IS_ON) boolean isLoginOn) {
        this.isLoginOn = isLoginOn;
    }

    public static boolean isRefusal(int status) {
        return status == 401 || status == 403;
    }

    /** Has the next call get a new token. Does nothing, and gives false, if that was asked for a moment ago. */
    public synchronized boolean renew() {
        if (System.nanoTime() - nextRenewalNanos < 0) {
            return false;
        }
        nextRenewalNanos = System.nanoTime() + BETWEEN_RENEWALS.toNanos();
        isStale.set(true);
        return true;
    }

    @Override
    public void filter(ResteasyReactiveClientRequestContext call) {
        if (isLoginOn) {
            super.filter(call);
        }
    }

    @Override
    public void filter(ClientRequestContext call, ClientResponseContext answer) {
        if (isRefusal(answer.getStatus()) && renew()) {
            LOG.warnf(
                    "%s refused this service's token with %d. If that lasts, check its role at the issuer, and the"
                            + " DISCOUNT_DESK_OIDC settings of both services.",
                    call.getUri().getAuthority(), answer.getStatus());
        }
    }

    @Override
    protected boolean isForceNewTokens() {
        return isStale.getAndSet(false);
    }
}
