package dev.discountdesk.console.imports;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.OrderFilesApi;
import dev.discountdesk.console.api.OrderImport;
import dev.discountdesk.console.api.Problem;
import dev.discountdesk.console.api.Upload;
import dev.discountdesk.console.web.Answers;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** What every page that takes a file shares. */
public final class Uploads {

    private static final Set<Integer> FAULTS_OF_THE_FILE = Set.of(400, 413, 415, 422);
    private static final int ERRORS_SHOWN = 1000;

    @CheckedTemplate(basePath = "imports")
    static class Templates {
        static native TemplateInstance refused(Problem problem, Reading reading);

        static native TemplateInstance previewed(
                OrderFilesApi.Preview preview, Reading reading, Address importAt, RowNames rows);
    }

    /** Names a row by its client where the user never saw the file. */
    public record RowNames(List<String> clients) {

        static final RowNames NUMBERS = new RowNames(List.of());
        private static final int FIRST_ROW = 2;

        public String of(Integer row) {
            return row - FIRST_ROW < clients.size() ? clients.get(row - FIRST_ROW) : "Row " + row;
        }
    }

    private Uploads() {}

    public static Upload chosen(@Nullable FileUpload file) {
        if (file == null) {
            throw new ApiException(Problem.of(400, "No file was chosen", "Choose a CSV or XLSX file first."));
        }
        return new Upload(file.fileName(), file.uploadedFile());
    }

    /** If the API refuses the file, shows its faults by row, and asks what it leaves in doubt. */
    public static Response orItsFaults(Reading reading, Supplier<Response> sending) {
        try {
            return sending.get();
        } catch (ApiException e) {
            Problem problem = e.problem();
            if (!FAULTS_OF_THE_FILE.contains(e.status()) || problem.hasCode("IDEMPOTENCY_KEY_REUSED")) {
                throw e;
            }
            return Answers.html(Templates.refused(problem.withFirstErrors(ERRORS_SHOWN), reading.refusedWith(problem)));
        }
    }

    /** Shows what would happen, above the only button that imports. */
    static Response previewed(OrderFilesApi.Preview preview, Reading reading, Address importAt, RowNames rows) {
        return Answers.html(Templates.previewed(preview, reading.doubting(preview.notices()), importAt, rows));
    }

    static Response started(OrderImport started) {
        return Answers.goTo(Address.of("/imports").then(started.id()));
    }
}
