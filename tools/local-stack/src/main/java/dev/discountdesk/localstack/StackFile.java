package dev.discountdesk.localstack;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.discountdesk.localstack.process.Program;
import dev.discountdesk.localstack.process.Supervised;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;

/** {@code stack.json}: there from the moment an order can be decided until a clean stop, and current throughout. */
final class StackFile {
    private static final String NAME = "stack.json";
    private static final ObjectMapper JSON = new ObjectMapper().enable(SerializationFeature.INDENT_OUTPUT);

    record Content(String url, String kafka, long pid, List<Entry> processes) {}

    record Entry(String name, int replica, long pid, String url, String state) {}

    private final DataFolder folder;
    private final Settings settings;
    private List<Supervised> processes = List.of();

    StackFile(DataFolder folder, Settings settings) {
        this.folder = folder;
        this.settings = settings;
    }

    synchronized void publish(List<Supervised> all) {
        processes = List.copyOf(all);
        refresh();
    }

    synchronized void refresh() {
        if (processes.isEmpty()) {
            return;
        }
        List<Entry> entries = processes.stream().map(StackFile::entry).toList();
        Content content = new Content(
                settings.url().toString(),
                settings.kafka(),
                ProcessHandle.current().pid(),
                entries);
        try {
            folder.writePrivate(NAME, JSON.writeValueAsString(content) + "\n");
        } catch (IOException e) {
            Progress.say(NAME + " cannot be written: " + e);
        }
    }

    synchronized void remove() throws IOException {
        processes = List.of();
        Files.deleteIfExists(folder.resolve(NAME));
    }

    private static Entry entry(Supervised process) {
        Program program = process.program();
        Supervised.Status status = process.status();
        return new Entry(
                program.name(),
                program.replica(),
                status.pid(),
                program.url(),
                status.state().name().toLowerCase(Locale.ROOT));
    }
}
