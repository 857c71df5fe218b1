package dev.discountdesk.localstack.kafka;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The operator's {@code dead-letters} command. It reads without a group, and removes nothing. */
@Command(
        name = "dead-letters",
        description = "Lists the dead letters of a topic, one JSON object a line, or sends them to that topic again.",
        sortOptions = false,
        usageHelpWidth = 110)
public final class DeadLettersCommand implements Callable<Integer> {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration SILENCE = Duration.ofSeconds(15);

    @Parameters(paramLabel = "TOPIC", description = "discount-orders.submitted or discount-orders.verdicts")
    private String topic = "";

    @Option(
            names = "--resend",
            paramLabel = "POSITION",
            split = ",",
            description = "Send these again, such as 0:17, or all.")
    private List<String> resend = new ArrayList<>();

    @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "The broker (default: 127.0.0.1:9092).")
    private String broker = "127.0.0.1:9092";

    @Option(names = "--config", paramLabel = "FILE", description = "Kafka client properties, for TLS and SASL.")
    private @Nullable Path config;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    public static void main(String[] args) {
        System.exit(new CommandLine(new DeadLettersCommand())
                .setExecutionExceptionHandler((failure, line, parsed) -> {
                    line.getErr()
                            .println("dead-letters: "
                                    + (failure instanceof IOException ? failure : failure.getMessage()));
                    return CommandLine.ExitCode.SOFTWARE;
                })
                .execute(args));
    }

    @Override
    public Integer call() throws IOException {
        if (!Broker.CONSUMED_TOPICS.contains(topic)) {
            throw new IllegalArgumentException(
                    "Only " + String.join(" and ", Broker.CONSUMED_TOPICS) + " have dead letters.");
        }
        Properties settings = config == null ? new Properties() : Utils.loadProps(config.toString());
        settings.put("bootstrap.servers", broker);
        if (resend.isEmpty()) {
            read(
                    settings,
                    letter ->
                            System.out.println(JSON.valueToTree(letter.shown()).toString()));
        } else {
            sendAgain(settings);
        }
        return CommandLine.ExitCode.OK;
    }

    private void sendAgain(Properties settings) {
        Set<String> missing = new TreeSet<>(resend);
        boolean all = missing.remove("all");
        settings.put("max.request.size", Broker.DEAD_LETTER_BYTES);
        try (var producer = new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer())) {
            read(settings, letter -> {
                if (missing.remove(letter.position()) || all) {
                    send(producer, letter);
                }
            });
        }
        if (!missing.isEmpty()) {
            throw new IllegalArgumentException("There is no dead letter at " + String.join(", ", missing) + ".");
        }
    }

    private void send(KafkaProducer<byte[], byte[]> producer, DeadLetter letter) {
        try {
            producer.send(letter.original(topic)).get();
            System.out.println("Sent " + letter.position() + " to " + topic);
        } catch (ExecutionException | InterruptedException e) {
            throw new KafkaException(letter.position() + " was not sent: " + e.getMessage(), e);
        }
    }

    /** Stops at the end as it was at the start: a letter that is sent again may come straight back. */
    private void read(Properties settings, Consumer<DeadLetter> action) {
        String source = topic + Broker.DEAD_LETTER_SUFFIX;
        try (var consumer = new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(source, SILENCE).stream()
                    .map(info -> new TopicPartition(source, info.partition()))
                    .toList();
            consumer.endOffsets(partitions).forEach((partition, end) -> {
                consumer.assign(List.of(partition));
                consumer.seekToBeginning(List.of(partition));
                while (consumer.position(partition) < end) {
                    ConsumerRecords<byte[], byte[]> batch = consumer.poll(SILENCE);
                    if (batch.isEmpty()) {
                        throw new KafkaException("The broker at " + broker + " stopped answering.");
                    }
                    batch.records(partition).stream()
                            .filter(stored -> stored.offset() < end)
                            .map(DeadLetter::new)
                            .forEach(action);
                }
            });
        } catch (TimeoutException e) {
            throw new KafkaException("No broker answers at " + broker + ". Name another with --kafka.", e);
        }
    }
}
