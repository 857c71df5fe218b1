package dev.discountdesk.console.web;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.FileFormat;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Function;
import org.jboss.logging.Logger;

/** The answers that are not simply a page. */
public final class Answers {

    public static final String HTML = "text/html;charset=UTF-8";

    private static final Logger LOG = Logger.getLogger(Answers.class);

    private Answers() {}

    /** Has htmx load another page. */
    public static Response goTo(Address page) {
        return Response.noContent().header("HX-Redirect", page.toString()).build();
    }

    /** Has htmx leave the page as it is. */
    public static Response nothingNew() {
        return Response.noContent().build();
    }

    public static Response html(TemplateInstance html) {
        return html(200, html).build();
    }

    static Response.ResponseBuilder html(int status, TemplateInstance html) {
        return Response.status(status).type(HTML).entity(html.render());
    }

    /**
     * Passes a file on as it arrives. If it breaks off, so does the download: half a file must not look whole.
     *
     * @param source opens the file in the media type that it is given
     */
    public static Response download(
            String name, String extension, Function<String, InputStream> source, RoutingContext exchange) {
        FileFormat format = FileFormat.ofExtension(extension);
        InputStream file = source.apply(format.mediaType());
        StreamingOutput copy = browser -> {
            try (file) {
                file.transferTo(browser);
            } catch (IOException e) {
                LOG.warnf("A download broke off: %s", e.getClass().getName());
                // Waiting for the close keeps the end-of-body mark from being written first.
                exchange.request()
                        .connection()
                        .close()
                        .toCompletionStage()
                        .toCompletableFuture()
                        .join();
            }
        };
        return Response.ok(copy, format == FileFormat.CSV ? "text/csv;charset=UTF-8" : format.mediaType())
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"" + name.replaceAll("[^\\w.-]", "_") + "." + extension + "\"")
                .build();
    }
}
