package dev.discountdesk.systemtests.production;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.StackOptions;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;

/** One broker with TLS and SCRAM, holding the topics, users and ACLs that the production overlay asks of Strimzi. */
final class SecureKafka {
    private static final String SETTINGS = """
            node.id=1
            process.roles=broker,controller
            controller.quorum.voters=1@127.0.0.1:%3$d
            controller.listener.names=CONTROLLER
            inter.broker.listener.name=TESTS
            listeners=SERVICES://127.0.0.1:%1$d,TESTS://127.0.0.1:%2$d,CONTROLLER://127.0.0.1:%3$d
            advertised.listeners=SERVICES://localhost:%1$d,TESTS://127.0.0.1:%2$d
            listener.security.protocol.map=SERVICES:SASL_SSL,TESTS:PLAINTEXT,CONTROLLER:PLAINTEXT
            sasl.enabled.mechanisms=SCRAM-SHA-512
            listener.name.services.scram-sha-512.sasl.jaas.config=%4$s required;
            ssl.keystore.type=PEM
            ssl.keystore.location=%5$s
            authorizer.class.name=org.apache.kafka.metadata.authorizer.StandardAuthorizer
            super.users=User:ANONYMOUS
            log.dirs=%6$s
            auto.create.topics.enable=false
            offsets.topic.replication.factor=1
            offsets.topic.num.partitions=1
            group.initial.rebalance.delay.ms=0
            """;
    private static final String SCRAM = "org.apache.kafka.common.security.scram.ScramLoginModule";

    private final int securePort = StackOptions.freePort();
    private final int testPort = StackOptions.freePort();
    private final Map<String, String> passwords = new HashMap<>();
    private final ServerCertificate tls;
    private final Child broker;

    SecureKafka(Path folder, ServerCertificate tls) throws IOException {
        this.tls = tls;
        String text = SETTINGS.formatted(
                securePort, testPort, StackOptions.freePort(), SCRAM, tls.keyAndCertificate(), folder.resolve("kafka"));
        String file =
                Files.writeString(folder.resolve("kafka.properties"), text).toString();
        String jars = Checkout.resolve("tools/local-stack/target/lib") + "/*";
        String cluster = "--cluster-id=" + Uuid.randomUuid();
        new Child("kafka-format", Child.java("-cp", jars, "kafka.tools.StorageTool", "format", cluster, "-c", file))
                .awaitSuccess();
        broker = new Child("kafka", Child.java("-Xmx512m", "-cp", jars, "kafka.Kafka", file));
    }

    /** Does the work of Strimzi's topic and user operators. */
    void provision() throws ExecutionException, InterruptedException {
        try (Admin admin = topics().admin()) {
            admin.createTopics(Manifests.in(Manifests.PRODUCTION + "kafka-topics.yaml").all("KafkaTopic").stream()
                            .map(SecureKafka::topicOf)
                            .toList())
                    .all()
                    .get();
            List<JsonNode> users = new ArrayList<>(Yaml.documentsIn(Manifests.PRODUCTION + "kafka-users.yaml"));
            users.add(Yaml.read(Manifests.DEAD_LETTERS + "kafka-user.yaml"));
            for (JsonNode user : users) {
                String name = Manifests.nameOf(user);
                passwords.put(name, UUID.randomUUID().toString());
                var scram = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
                admin.alterUserScramCredentials(
                                List.of(new UserScramCredentialUpsertion(name, scram, passwords.get(name))))
                        .all()
                        .get();
                admin.createAcls(aclsOf(user)).all().get();
            }
        }
    }

    /** Through a listener of the tests' own, where everything is allowed. */
    Topics topics() {
        return new Topics("127.0.0.1:" + testPort);
    }

    String address() {
        return "localhost:" + securePort;
    }

    /** What Strimzi would keep in secrets, by {@code NAME/KEY}. */
    Map<String, String> secrets() {
        Map<String, String> secrets = new HashMap<>();
        passwords.forEach((user, password) -> {
            secrets.put(user + "/password", password);
            secrets.put(user + "/sasl.jaas.config", loginOf(user));
        });
        return secrets;
    }

    Map<String, Object> settingsOf(String user) {
        return new HashMap<>(Map.of(
                "bootstrap.servers",
                address(),
                "security.protocol",
                "SASL_SSL",
                "sasl.mechanism",
                "SCRAM-SHA-512",
                "sasl.jaas.config",
                loginOf(user),
                "ssl.truststore.type",
                "PEM",
                "ssl.truststore.location",
                tls.certificate().toString()));
    }

    void stop() {
        broker.kill();
    }

    static String login(String user, String password) {
        return "%s required username=\"%s\" password=\"%s\";".formatted(SCRAM, user, password);
    }

    private String loginOf(String user) {
        return login(user, passwords.get(user));
    }

    private static NewTopic topicOf(JsonNode topic) {
        String maxBytes = topic.at("/spec/config/max.message.bytes").asText();
        return new NewTopic(
                        Manifests.nameOf(topic), topic.at("/spec/partitions").asInt(), (short) 1)
                .configs(Map.of("max.message.bytes", maxBytes));
    }

    private static List<AclBinding> aclsOf(JsonNode user) {
        List<AclBinding> acls = new ArrayList<>();
        for (JsonNode rule : user.at("/spec/authorization/acls")) {
            var resource = new ResourcePattern(
                    ResourceType.fromString(rule.at("/resource/type").asText()),
                    rule.at("/resource/name").asText(),
                    rule.at("/resource/patternType").asText().equals("prefix")
                            ? PatternType.PREFIXED
                            : PatternType.LITERAL);
            for (String operation : Yaml.strings(rule.get("operations"))) {
                var entry = new AccessControlEntry(
                        "User:" + Manifests.nameOf(user),
                        "*",
                        AclOperation.fromString(operation),
                        AclPermissionType.ALLOW);
                acls.add(new AclBinding(resource, entry));
            }
        }
        return acls;
    }
}
