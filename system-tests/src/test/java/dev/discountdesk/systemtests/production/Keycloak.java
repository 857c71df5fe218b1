package dev.discountdesk.systemtests.production;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.Folders;
import dev.discountdesk.systemtests.support.StackOptions;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.Unchecked;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A real Keycloak with the realm that {@code deploy/} ships. Only {@code -Pfull} unpacks it. */
public final class Keycloak {
    private static final String REALM_FILE = "discount-desk-realm.json";
    private static final String ADMIN_API = "/admin/realms/discount-desk";
    private static @Nullable Keycloak shared;

    private final URI url = URI.create("http://127.0.0.1:" + StackOptions.freePort());
    private final String adminPassword = UUID.randomUUID().toString();
    private final String secret = UUID.randomUUID().toString();
    private final String notificationServiceSecret = UUID.randomUUID().toString();

    private Keycloak() {}

    /** One for the whole test run, which ends it. */
    public static synchronized Keycloak shared() {
        if (shared == null) {
            Keycloak keycloak = new Keycloak();
            Unchecked.run(keycloak::start);
            shared = keycloak;
        }
        return shared;
    }

    public String issuer() {
        return url + "/realms/discount-desk";
    }

    /** The secret of the console, and of the services that call others. */
    public String secret() {
        return secret;
    }

    /** notification-service has a secret of its own, as every client does in a cluster. */
    String notificationServiceSecret() {
        return notificationServiceSecret;
    }

    /** A user who can sign in at once, with no further form to fill in. */
    public void createUser(String name, String password, String... roles) {
        ObjectNode user = Json.object()
                .put("username", name)
                .put("firstName", name)
                .put("lastName", name)
                .put("email", name + "@example.com")
                .put("emailVerified", true)
                .put("enabled", true);
        user.putArray("credentials").addObject().put("type", "password").put("value", password);
        Api admin = admin();
        grant(admin, locationOf(admin.post(ADMIN_API + "/users", user)), roles);
    }

    /** Adds users and clients, as {@code deploy/try-on-cluster} does. */
    void importAccounts(JsonNode accounts) {
        admin().post(ADMIN_API + "/partialImport", accounts).expect(200);
    }

    /** Lets browsers return to a console at that base URL as well. */
    public void allowConsoleAt(Object baseUrl) {
        Api admin = admin();
        JsonNode console = admin.get(ADMIN_API + "/clients?clientId=console")
                .expect(200)
                .json()
                .get(0);
        console.withArrayProperty("redirectUris").add(baseUrl + "/*");
        admin.put(ADMIN_API + "/clients/" + console.get("id").asText(), console).expect(204);
    }

    /** Registers a calling system the way that docs/login.md describes, and returns its token. */
    String tokenOfNewSystem(String clientId, String... roles) {
        String ownSecret = UUID.randomUUID().toString();
        ObjectNode client =
                Json.object().put("clientId", clientId).put("secret", ownSecret).put("serviceAccountsEnabled", true);
        client.putArray("defaultClientScopes").add("basic").add("profile").add("microprofile-jwt");
        client.putArray("protocolMappers")
                .addObject()
                .put("name", "audience")
                .put("protocol", "openid-connect")
                .put("protocolMapper", "oidc-audience-mapper")
                .putObject("config")
                .put("included.custom.audience", "discount-desk")
                .put("access.token.claim", "true");
        Api admin = admin();
        String location = locationOf(admin.post(ADMIN_API + "/clients", client));
        String account =
                admin.get(location + "/service-account-user").expect(200).at("/id");
        grant(admin, ADMIN_API + "/users/" + account, roles);
        return signIn(clientId, ownSecret).expect(200).at("/access_token");
    }

    /** The roles in the token that this user would get by signing in to the console. */
    List<String> rolesThroughTheConsole(String user) {
        Api admin = admin();
        String userId = admin.get(ADMIN_API + "/users?exact=true&username=" + user)
                .expect(200)
                .at("/0/id");
        String console =
                admin.get(ADMIN_API + "/clients?clientId=console").expect(200).at("/0/id");
        String example = "/clients/" + console + "/evaluate-scopes/generate-example-access-token?scope=openid&userId=";
        return Yaml.strings(
                admin.get(ADMIN_API + example + userId).expect(200).json().get("groups"));
    }

    Response signIn(String clientId, String clientSecret) {
        return askForToken(
                "discount-desk",
                "grant_type=client_credentials&client_id=" + clientId + "&client_secret=" + Api.encode(clientSecret));
    }

    private void start() throws IOException {
        Path home = Checkout.resolve("system-tests/target/keycloak/keycloak-26.4.7");
        assertThat(home).as("Keycloak, which -Pfull unpacks").isDirectory();
        Folders.delete(home.resolve("data"));
        Files.copy(
                Checkout.resolve("deploy/keycloak/" + REALM_FILE),
                Files.createDirectories(home.resolve("data/import")).resolve(REALM_FILE));
        ProcessBuilder command = new ProcessBuilder(
                "sh",
                home.resolve("bin/kc.sh").toString(),
                "start-dev",
                "--import-realm",
                "--db=dev-mem",
                "--http-host=127.0.0.1",
                "--http-port=" + url.getPort());
        command.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "JAVA_OPTS_APPEND",
                        "-XX:TieredStopAtLevel=1",
                        "KC_BOOTSTRAP_ADMIN_USERNAME",
                        "admin",
                        "KC_BOOTSTRAP_ADMIN_PASSWORD",
                        adminPassword,
                        "DISCOUNT_DESK_OIDC_SECRET",
                        secret,
                        "NOTIFICATION_SERVICE_OIDC_SECRET",
                        notificationServiceSecret));
        new Child("keycloak", command).awaitOk(URI.create(issuer()));
    }

    private Api admin() {
        Response token = askForToken(
                "master", "grant_type=password&client_id=admin-cli&username=admin&password=" + adminPassword);
        return new Api(url).as(token.expect(200).at("/access_token"));
    }

    private Response askForToken(String realm, String form) {
        return new Api(url)
                .request("POST", "/realms/" + realm + "/protocol/openid-connect/token")
                .bytes("application/x-www-form-urlencoded", form.getBytes(UTF_8))
                .send();
    }

    private static void grant(Api admin, String user, String... roles) {
        List<JsonNode> granted = Stream.of(roles)
                .map(role -> admin.get(ADMIN_API + "/roles/" + role).expect(200).json())
                .toList();
        admin.post(user + "/role-mappings/realm", granted).expect(204);
    }

    private static String locationOf(Response created) {
        return Objects.requireNonNull(created.expect(201).header("Location"));
    }
}
