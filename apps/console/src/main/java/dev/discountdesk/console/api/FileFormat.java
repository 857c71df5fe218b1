package dev.discountdesk.console.api;

import java.util.Locale;
import java.util.stream.Stream;

/** The two kinds of file that the API reads and writes. */
public enum FileFormat {
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    CSV("text/csv");

    private final String mediaType;

    FileFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    public static FileFormat ofExtension(String extension) {
        return Stream.of(values())
                .filter(format -> format.extension().equals(extension))
                .findFirst()
                .orElseThrow(() -> new ApiException(Problem.of(404, "Not found", "Files come as .xlsx or .csv.")));
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String mediaType() {
        return mediaType;
    }
}
