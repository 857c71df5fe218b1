package dev.discountdesk.console.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;

/** A file that waits on disk to be passed on. */
public record Upload(String name, Path content) {

    /** A call whose body is a file. */
    interface Call<T> {
        T send(String mediaType, long length, InputStream body);
    }

    /** Sends a file that the console made or fetched. It is stored whole first, since its source may break off. */
    public static <T> T ofCsv(InputStream csv, Function<Upload, T> sending) {
        try (csv) {
            Path file = Files.createTempFile("discount-desk-", ".csv");
            try (OutputStream copy = Files.newOutputStream(file)) {
                csv.transferTo(copy);
                return sending.apply(new Upload("orders.csv", file));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Streams the file. Its length goes along, so that the API never takes a part of it for the whole. */
    <T> T sendTo(Call<T> call) {
        FileFormat format = name.toLowerCase(Locale.ROOT).endsWith(".xlsx") ? FileFormat.XLSX : FileFormat.CSV;
        try (InputStream body = Files.newInputStream(content)) {
            return call.send(format.mediaType(), Files.size(content), body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
