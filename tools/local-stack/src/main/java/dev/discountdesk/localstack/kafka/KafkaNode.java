package dev.discountdesk.localstack.kafka;

import java.io.IOException;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.tools.StorageTool;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.Utils;
import org.slf4j.LoggerFactory;

/** The Kafka process. Its one argument is the configuration file. */
public final class KafkaNode {
    /** Fixed, so that running clients accept the broker after its data was wiped. */
    private static final String CLUSTER_ID = "ZGlzY291bnQtZGVzay0wMQ";

    private KafkaNode() {}

    public static void main(String[] args) {
        try {
            StorageTool.execute(
                    new String[] {"format", "--ignore-formatted", "--cluster-id", CLUSTER_ID, "--config", args[0]},
                    System.out);
            KafkaRaftServer server =
                    new KafkaRaftServer(KafkaConfig.fromProps(Utils.loadProps(args[0]), false), Time.SYSTEM);
            server.startup();
            Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown, "shutdown"));
            server.awaitShutdown();
        } catch (IOException | RuntimeException e) {
            LoggerFactory.getLogger(KafkaNode.class).error("Kafka did not start", e);
            // Its threads would keep a half-started process alive.
            Runtime.getRuntime().halt(1);
        }
    }
}
