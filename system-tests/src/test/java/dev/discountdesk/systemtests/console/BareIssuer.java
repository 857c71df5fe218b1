package dev.discountdesk.systemtests.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Unchecked;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;

/**
 * An issuer with only what OpenID Connect requires: no logout or user info endpoint, no refresh token or
 * {@code expires_in}, no key id, and no name or groups in the ID token. It signs in one order clerk without asking.
 */
final class BareIssuer implements AutoCloseable {

    static final String SUBJECT = "248289761001";

    private final RsaJsonWebKey key = Unchecked.get(() -> RsaJwkGenerator.generateJwk(2048));
    private final HttpServer server = Unchecked.get(() -> HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0));
    private final AtomicInteger signIns = new AtomicInteger();
    private final String accessToken;
    private final boolean offersLogout;

    BareIssuer(boolean offersLogout) {
        this.offersLogout = offersLogout;
        JwtClaims access = claims("discount-desk");
        access.setStringListClaim("groups", "order-clerk");
        accessToken = sign(access);
        server.createContext("/.well-known/openid-configuration", call -> answer(call, discovery()));
        server.createContext("/keys", call -> answer(call, new JsonWebKeySet(key).toJson()));
        server.createContext("/authorize", this::authorize);
        server.createContext("/token", this::grant);
        server.createContext("/end", call -> redirect(call, parameter(call, "post_logout_redirect_uri")));
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    String accessToken() {
        return accessToken;
    }

    int signIns() {
        return signIns.get();
    }

    private String discovery() {
        ObjectNode document = Json.object()
                .put("issuer", url())
                .put("jwks_uri", url() + "/keys")
                .put("token_endpoint", url() + "/token")
                .put("authorization_endpoint", url() + "/authorize");
        return (offersLogout ? document.put("end_session_endpoint", url() + "/end?tenant=a") : document).toString();
    }

    private void authorize(HttpExchange call) throws IOException {
        signIns.incrementAndGet();
        redirect(call, parameter(call, "redirect_uri") + "?code=any&state=" + Api.encode(parameter(call, "state")));
    }

    private void grant(HttpExchange call) throws IOException {
        answer(
                call,
                Json.object()
                        .put("token_type", "Bearer")
                        .put("access_token", accessToken)
                        .put("id_token", sign(claims("console")))
                        .toString());
    }

    private JwtClaims claims(String audience) {
        JwtClaims claims = new JwtClaims();
        claims.setIssuer(url());
        claims.setAudience(audience);
        claims.setSubject(SUBJECT);
        claims.setIssuedAtToNow();
        claims.setExpirationTimeMinutesInTheFuture(60);
        return claims;
    }

    private String sign(JwtClaims claims) {
        JsonWebSignature signature = new JsonWebSignature();
        signature.setPayload(claims.toJson());
        signature.setAlgorithmHeaderValue(AlgorithmIdentifiers.RSA_USING_SHA256);
        signature.setKey(key.getPrivateKey());
        return Unchecked.get(signature::getCompactSerialization);
    }

    private static String parameter(HttpExchange call, String name) {
        return Stream.of(call.getRequestURI().getRawQuery().split("&"))
                .filter(pair -> pair.startsWith(name + "="))
                .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), UTF_8))
                .findFirst()
                .orElseThrow();
    }

    private static void redirect(HttpExchange call, String location) throws IOException {
        try (call) {
            call.getResponseHeaders().add("Location", location);
            call.sendResponseHeaders(302, -1);
        }
    }

    private static void answer(HttpExchange call, String json) throws IOException {
        try (call) {
            call.getResponseHeaders().add("Content-Type", "application/json");
            call.sendResponseHeaders(200, 0);
            call.getResponseBody().write(json.getBytes(UTF_8));
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
