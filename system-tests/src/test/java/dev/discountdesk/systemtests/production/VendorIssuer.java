package dev.discountdesk.systemtests.production;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Issuer;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Unchecked;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;

/** An issuer that behaves as a {@link Vendor} does. It signs in one client admin without asking, and offers no logout. */
final class VendorIssuer implements AutoCloseable {
    static final String SECRET = UUID.randomUUID().toString();
    static final String USER = "Carla Admin";

    /** Within the console's skew, so that it refreshes the tokens on every request. */
    private static final int ID_TOKEN_SECONDS = 25;

    enum State {
        UP,
        /** Its proxy answers 503. */
        DOWN,
        /** It takes connections, and never answers. */
        SILENT
    }

    private final Vendor vendor;
    private final RsaJsonWebKey key = Issuer.newKey();
    private final HttpServer server = Unchecked.get(() -> HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0));
    /** What was asked for, by the code or refresh token that stands for it. */
    private final Map<String, Map<String, String>> grants = new ConcurrentHashMap<>();

    final AtomicInteger refreshes = new AtomicInteger();
    final AtomicInteger keyRequests = new AtomicInteger();
    volatile State state = State.UP;
    volatile int idTokenSeconds = ID_TOKEN_SECONDS;
    volatile int accessTokenSeconds = 3600;

    VendorIssuer(Vendor vendor) {
        this.vendor = vendor;
        ObjectNode discovery = Json.object()
                .put("issuer", url())
                .put("jwks_uri", root() + "/keys")
                .put("token_endpoint", root() + "/token")
                .put("authorization_endpoint", root() + "/authorize");
        serve(
                vendor.path.replaceFirst("/$", "") + "/.well-known/openid-configuration",
                call -> answer(call, 200, discovery));
        serve("/keys", call -> {
            keyRequests.incrementAndGet();
            answer(call, 200, new JsonWebKeySet(key).toJson());
        });
        serve("/authorize", this::authorize);
        serve("/token", this::grant);
        server.start();
    }

    String root() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    String url() {
        return root() + vendor.path;
    }

    Vendor vendor() {
        return vendor;
    }

    /** An access token for the API. */
    String token(String application, String... roles) {
        JwtClaims claims = claims(vendor.audience, accessTokenSeconds);
        claims.setClaim(vendor.clientClaim, Vendor.clientIdOf(application));
        claims.setStringListClaim(vendor.rolesClaim, roles);
        return sign(claims);
    }

    private void serve(String path, HttpHandler handler) {
        server.createContext(path, call -> {
            if (state == State.UP) {
                handler.handle(call);
            } else if (state == State.DOWN) {
                answer(call, 503, "{}");
            }
        });
    }

    private void authorize(HttpExchange call) throws IOException {
        Map<String, String> request = parameters(call.getRequestURI().getRawQuery());
        String outcome = Vendor.clientIdOf("console").equals(request.get("client_id"))
                ? "code=" + remember(request)
                : "error=unauthorized_client";
        call.getResponseHeaders()
                .add(
                        "Location",
                        request.get("redirect_uri") + "?" + outcome + "&state=" + Api.encode(request.get("state")));
        answer(call, 302, "{}");
    }

    private void grant(HttpExchange call) throws IOException {
        Map<String, String> form = parameters(new String(call.getRequestBody().readAllBytes(), UTF_8));
        String basic = call.getRequestHeaders().getFirst("Authorization").replace("Basic ", "");
        String credentials = new String(Base64.getDecoder().decode(basic), UTF_8);
        String client = Production.DEPLOYED.stream()
                .filter(application -> credentials.equals(Vendor.clientIdOf(application) + ":" + SECRET))
                .findAny()
                .orElse(null);
        if (client == null) {
            answer(call, 401, Json.object().put("error", "invalid_client"));
        } else if (!form.get("grant_type").equals("client_credentials")) {
            answer(call, 200, signInUser(form));
        } else if (vendor.isForTheApi(form)) {
            answer(call, 200, bearer(token(client, client)));
        } else {
            answer(
                    call,
                    400,
                    Json.object()
                            .put("error", "invalid_scope")
                            .put("trace_id", UUID.randomUUID().toString()));
        }
    }

    private ObjectNode signInUser(Map<String, String> form) {
        if (form.containsKey("refresh_token")) {
            refreshes.incrementAndGet();
        }
        Map<String, String> asked = grants.get(form.getOrDefault("code", form.get("refresh_token")));
        JwtClaims identity = claims(Vendor.clientIdOf("console"), idTokenSeconds);
        identity.setClaim("name", USER);
        ObjectNode tokens = bearer(vendor.isForTheApi(asked) ? token("console", "client-admin") : "opaque")
                .put("id_token", sign(identity));
        return Vendor.asksFor("offline_access", asked) ? tokens.put("refresh_token", remember(asked)) : tokens;
    }

    private String remember(Map<String, String> request) {
        String handle = UUID.randomUUID().toString();
        grants.put(handle, request);
        return handle;
    }

    private static ObjectNode bearer(String token) {
        return Json.object()
                .put("token_type", "Bearer")
                .put("access_token", token)
                .put("expires_in", 3600);
    }

    private JwtClaims claims(String audience, int seconds) {
        JwtClaims claims = new JwtClaims();
        claims.setIssuer(url());
        claims.setAudience(audience);
        claims.setSubject("00u1a2b3c4");
        claims.setIssuedAtToNow();
        claims.setExpirationTimeMinutesInTheFuture(seconds / 60f);
        return claims;
    }

    private String sign(JwtClaims claims) {
        JsonWebSignature signature = new JsonWebSignature();
        signature.setPayload(claims.toJson());
        signature.setAlgorithmHeaderValue(AlgorithmIdentifiers.RSA_USING_SHA256);
        signature.setKeyIdHeaderValue(key.getKeyId());
        signature.setKey(key.getPrivateKey());
        return Unchecked.get(signature::getCompactSerialization);
    }

    private static Map<String, String> parameters(String encoded) {
        return Stream.of(encoded.split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    }

    private static void answer(HttpExchange call, int status, Object json) throws IOException {
        try (call) {
            call.getResponseHeaders().add("Content-Type", "application/json");
            call.sendResponseHeaders(status, 0);
            call.getResponseBody().write(json.toString().getBytes(UTF_8));
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
