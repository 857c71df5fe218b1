package dev.discountdesk.localstack.kafka;

import dev.discountdesk.localstack.DataFolder;
import dev.discountdesk.localstack.Ports;
import dev.discountdesk.localstack.process.Jvm;
import dev.discountdesk.localstack.process.Program;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A single Kafka node that is its own controller. It is ready once the product's topics exist. */
public final class KafkaProgram implements Program {
    private static final int HEAP_MEGABYTES = 512;
    private static final String CONFIGURATION = "kafka.properties";

    private final DataFolder folder;
    private final int port;
    private final int controllerPort;
    private boolean topicsExist;

    public KafkaProgram(DataFolder folder, int port, int controllerPort) {
        this.folder = folder;
        this.port = port;
        this.controllerPort = controllerPort;
    }

    @Override
    public String name() {
        return "kafka";
    }

    @Override
    public String url() {
        return "kafka://" + Ports.address(port);
    }

    @Override
    public ProcessBuilder prepare() throws IOException {
        // Its data may have been wiped since the last start.
        topicsExist = false;
        folder.privateFolder("kafka");
        folder.writePrivate(CONFIGURATION, configuration());
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        return Jvm.running(
                HEAP_MEGABYTES,
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                "-cp",
                classPath,
                KafkaNode.class.getName(),
                CONFIGURATION);
    }

    @Override
    public Health probe(long pid) throws InterruptedException {
        if (!topicsExist) {
            topicsExist = isListening() && new Broker(Ports.address(port)).createMissingTopics();
        }
        return topicsExist ? Health.READY : Health.NOT_READY;
    }

    private boolean isListening() {
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    private String configuration() {
        return """
                process.roles=broker,controller
                node.id=1
                listeners=PLAINTEXT://%1$s,CONTROLLER://%2$s
                advertised.listeners=PLAINTEXT://%1$s
                controller.listener.names=CONTROLLER
                controller.quorum.voters=1@%2$s
                log.dirs=kafka
                auto.create.topics.enable=false
                offsets.topic.replication.factor=1
                offsets.topic.num.partitions=1
                transaction.state.log.replication.factor=1
                transaction.state.log.min.isr=1
                share.coordinator.state.topic.replication.factor=1
                share.coordinator.state.topic.min.isr=1
                group.initial.rebalance.delay.ms=0
                # A killed broker may register again only after its old session has run out.
                broker.session.timeout.ms=4000
                broker.heartbeat.interval.ms=500
                num.network.threads=1
                num.io.threads=2
                log.cleaner.dedupe.buffer.size=8388608
                """.formatted(Ports.address(port), Ports.address(controllerPort));
    }
}
