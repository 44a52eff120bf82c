package org.claimgate.testkit;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/** Publishes to the test's Kafka broker and waits for what the service publishes. Topics are read from their start. */
public final class Topics implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final Duration POLL = Duration.ofMillis(100);

    private final Map<String, List<Message>> received = new HashMap<>();
    private final List<TopicPartition> assigned = new ArrayList<>();
    private final KafkaProducer<String, String> producer;
    private final KafkaConsumer<String, String> consumer;

    /** One message of a topic. */
    public record Message(
            @Nullable String key, String value, @Nullable String traceParent) {}

    public Topics(String servers) {
        // A topic that is followed anew waits for the fetch that is under way.
        Map<String, Object> settings =
                Map.of("bootstrap.servers", servers, "auto.offset.reset", "earliest", "fetch.max.wait.ms", 50);
        producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", servers), new StringSerializer(), new StringSerializer());
        consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer());
    }

    /** Returns once the broker has the message. */
    public void publish(String topic, String key, String value) {
        try {
            producer.send(new ProducerRecord<>(topic, key, value)).get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        } catch (ExecutionException e) {
            throw new IllegalStateException("Kafka refused a message for " + topic, e);
        }
    }

    /** The first message whose value contains all the texts, whether it was published before this call or during it. */
    public Message awaitContaining(String topic, String... texts) {
        return await(topic, message -> List.of(texts).stream().allMatch(message.value()::contains));
    }

    /** The first matching message, whether it was published before this call or during it. */
    public synchronized Message await(String topic, Predicate<Message> wanted) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        List<Message> messages = follow(topic);
        while (messages.stream().noneMatch(wanted)) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("No matching message came on " + topic + ". It holds " + messages);
            }
            poll();
        }
        return messages.stream().filter(wanted).findFirst().orElseThrow();
    }

    /** Everything that has been published to a topic so far. */
    public synchronized List<Message> all(String topic) {
        List<Message> messages = follow(topic);
        consumer.endOffsets(assigned).forEach((partition, end) -> {
            while (consumer.position(partition) < end) {
                poll();
            }
        });
        return List.copyOf(messages);
    }

    /** The broker's topics, without its own. */
    public synchronized List<String> names() {
        return consumer.listTopics().keySet().stream()
                .filter(name -> !name.startsWith("__"))
                .toList();
    }

    @Override
    public synchronized void close() {
        producer.close();
        consumer.close();
    }

    private List<Message> follow(String topic) {
        return received.computeIfAbsent(topic, name -> {
            // Unlike the consumer, the producer waits for a topic that is only now being created.
            producer.partitionsFor(name).forEach(part -> assigned.add(new TopicPartition(name, part.partition())));
            consumer.assign(assigned);
            return new ArrayList<>();
        });
    }

    private void poll() {
        consumer.poll(POLL).forEach(record -> {
            Header trace = record.headers().lastHeader("traceparent");
            String parent = trace == null ? null : new String(trace.value(), StandardCharsets.US_ASCII);
            follow(record.topic()).add(new Message(record.key(), record.value(), parent));
        });
    }
}
