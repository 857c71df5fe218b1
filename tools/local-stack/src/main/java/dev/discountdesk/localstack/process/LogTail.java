package dev.discountdesk.localstack.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** The end of a log without its stack frames, to show why a start failed. */
public final class LogTail {
    private static final int BYTES = 64 * 1024;
    private static final int LINES = 10;

    private LogTail() {}

    public static String of(Path log) {
        try (InputStream in = Files.newInputStream(log)) {
            in.skipNBytes(Math.max(0, Files.size(log) - BYTES));
            List<String> lines = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("\t"))
                    .toList();
            return lines.stream()
                    .skip(Math.max(0, lines.size() - LINES))
                    .map(line -> "\n  | " + line)
                    .collect(Collectors.joining());
        } catch (IOException noLog) {
            return "";
        }
    }
}
