package dev.discountdesk.platform.testing;

import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Importer;
import dev.discountdesk.testing.Issuer;
import dev.discountdesk.testing.Rights;
import dev.discountdesk.testing.StubService;
import io.quarkus.test.common.http.TestHTTPResource;
import java.net.URI;

/** The base of a {@code @QuarkusTest} that calls its service over HTTP. Its module starts {@link Peers}. */
@SuppressWarnings("NullAway.Init") // Quarkus fills the fields.
public abstract class RouteTest {
    protected Issuer issuer;
    protected StubService peers;

    @TestHTTPResource
    protected URI root;

    /** A person with every staff role. */
    protected Api api() {
        return as("staff", Rights.STAFF.toArray(String[]::new));
    }

    protected Importer importer() {
        return new Importer(api());
    }

    protected Api as(String name, String... roles) {
        return anonymous().as(issuer.token(name, roles));
    }

    protected Api anonymous() {
        return new Api(URI.create("http://127.0.0.1:" + root.getPort()));
    }
}
