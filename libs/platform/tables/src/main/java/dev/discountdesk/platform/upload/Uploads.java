package dev.discountdesk.platform.upload;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.problem.Fault;
import dev.discountdesk.platform.problem.Problem;
import dev.discountdesk.platform.request.Body;
import dev.discountdesk.platform.request.Parameters;
import dev.discountdesk.spreadsheets.read.InvalidOptionException;
import dev.discountdesk.spreadsheets.read.MalformedFileException;
import dev.discountdesk.spreadsheets.read.ReadOptions;
import dev.discountdesk.spreadsheets.read.Table;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes in the file that is a request's body, and answers a malformed one with a 400 that names its rows. */
@Singleton
public class Uploads {
    private static final int LIGHT_BYTES = 8 * 1024;
    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset\\s*=\\s*\"?([^\\s\";]+)");

    private final SingleFile singleFile;

    Uploads(SingleFile singleFile) {
        this.singleFile = singleFile;
    }

    /** Parses off the event loop. All but the smallest files are parsed and used one at a time. */
    public <P, T> Uni<T> take(
            RoutingContext http, Parameters parameters, Function<Upload, P> parse, Function<P, Uni<T>> use) {
        String type = requireNonNullElse(http.request().getHeader(HttpHeaders.CONTENT_TYPE), "");
        refuseForms(type);
        Matcher declared = CHARSET.matcher(type);
        String charset = declared.find() ? declared.group(1) : "";
        ReadOptions options = options(parameters);
        parameters.check();
        return Body.FILE
                .read(http)
                .chain(bytes -> {
                    Supplier<Uni<T>> work =
                            () -> Offload.when(true, () -> parse.apply(new Upload(bytes, options, charset)))
                                    .chain(use::apply);
                    return bytes.length > LIGHT_BYTES || Table.isPacked(bytes)
                            ? singleFile.inTurn(bytes.length, work)
                            : work.get();
                })
                .onFailure(MalformedFileException.class)
                .transform(Uploads::problem);
    }

    private static ReadOptions options(Parameters parameters) {
        return ReadOptions.from(new ReadOptions.Source() {
            @Override
            public <T> @Nullable T get(String name, Function<String, T> parser) {
                return parameters.query(name, option(parser));
            }
        });
    }

    private static <T> Function<String, T> option(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (InvalidOptionException invalid) {
                throw new InvalidValueException(invalid.code(), invalid.predicate());
            }
        };
    }

    private static void refuseForms(String type) {
        if (type.toLowerCase(Locale.ROOT).startsWith("multipart/")) {
            throw Problem.of(
                            415,
                            "UNSUPPORTED_MEDIA_TYPE",
                            "Unsupported media type",
                            "Send the file itself as the body, not a form. With curl, use --data-binary @FILE.")
                    .exception();
        }
    }

    private static Throwable problem(MalformedFileException malformed) {
        List<Fault.InFile> errors = malformed.faults().stream()
                .map(fault -> new Fault.InFile(
                        fault.code(),
                        fault.row(),
                        fault.column(),
                        fault.detail(),
                        fault.parameters().isEmpty() ? null : fault.parameters()))
                .toList();
        return Problem.malformed(errors, malformed.faultCount()).exception();
    }
}
