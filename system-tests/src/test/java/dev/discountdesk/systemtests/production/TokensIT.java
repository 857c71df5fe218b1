package dev.discountdesk.systemtests.production;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Issuer;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.Route;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.NumericDate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A token with every role is still refused, by every service, when one thing about it is wrong. */
@Tag("full")
class TokensIT {
    private static final RsaJsonWebKey ANOTHER_KEY = Issuer.newKey();

    private final Production production = Production.shared();
    private final JwtClaims claims = production.issuer.claims(
            "holder",
            "order-clerk",
            "client-admin",
            "billing-admin",
            Stack.BILLING_SERVICE,
            Stack.ORDER_SERVICE,
            Stack.VALIDATION_SERVICE);

    @Test
    void acceptsTheTokenThatTheOtherTestsSpoil() {
        assertThat(answersTo(production.issuer.sign(claims)))
                .extracting(Response::status)
                .doesNotContain(401, 403);
    }

    @Test
    void refusesAnotherIssuer() {
        claims.setIssuer(production.issuer.url() + "/another");
        assertRefused(production.issuer.sign(claims));
    }

    @Test
    void refusesAnotherAudience() {
        claims.setAudience("another-product");
        assertRefused(production.issuer.sign(claims));
    }

    @ParameterizedTest
    @ValueSource(strings = {"aud", "iss", "exp", "sub"})
    void refusesATokenWithout(String claim) {
        claims.unsetClaim(claim);
        assertRefused(production.issuer.sign(claims));
    }

    @Test
    void refusesAnExpiredToken() {
        claims.setIssuedAt(NumericDate.fromSeconds(Instant.now().getEpochSecond() - 600));
        claims.setExpirationTimeMinutesInTheFuture(-5);
        assertRefused(production.issuer.sign(claims));
    }

    @Test
    void refusesTheSignatureOfAnotherKey() {
        assertRefused(production.issuer.sign(claims, ANOTHER_KEY));
    }

    @Test
    void refusesAnUnsignedToken() {
        Base64.Encoder encoder = Base64.getUrlEncoder().withoutPadding();
        assertRefused(Stream.of("{\"alg\":\"none\"}", claims.toJson(), "")
                .map(part -> encoder.encodeToString(part.getBytes(UTF_8)))
                .collect(Collectors.joining(".")));
    }

    @Test
    void refusesWhatIsNoToken() {
        assertRefused("not-a-token");
    }

    private void assertRefused(String token) {
        assertThat(answersTo(token)).allSatisfy(answer -> {
            assertThat(answer.expect(401).header("WWW-Authenticate")).startsWith("Bearer");
            assertThat(answer.header("Content-Type")).startsWith("application/problem+json");
        });
    }

    private List<Response> answersTo(String token) {
        return Production.SERVICES.stream()
                .map(service ->
                        Route.of(service).get(0).probe(production.api(service).as(token)))
                .toList();
    }
}
