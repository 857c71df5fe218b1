package dev.discountdesk.console.billing;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.BillSchedule;
import dev.discountdesk.console.api.BillSchedulesApi;
import dev.discountdesk.console.api.BillingFilesApi;
import dev.discountdesk.console.api.Page;
import dev.discountdesk.console.api.Problem;
import dev.discountdesk.console.api.Query;
import dev.discountdesk.console.imports.Reading;
import dev.discountdesk.console.imports.Uploads;
import dev.discountdesk.console.web.Answers;
import dev.discountdesk.console.web.Fields;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** A file of charges is previewed, recorded and downloaded. The console keeps no file, so the browser sends it each time. */
@Path("/billing")
@Produces(Answers.HTML)
@Blocking
public class BillingResource {

    private static final int SCHEDULES_PER_PAGE = 50;
    private static final List<String> COLUMNS = List.of(
            "id",
            "client",
            "service",
            "amount",
            "currency",
            "from",
            "to",
            "kind",
            "refunds",
            "reference",
            "quantity",
            "unit price");

    @CheckedTemplate(basePath = "billing")
    static class Templates {
        static native TemplateInstance billing(Page<BillSchedule> schedules);

        static native TemplateInstance outcome(Recording recording, int refused, boolean stored, Reading reading);
    }

    private final BillingFilesApi files;
    private final BillSchedulesApi schedules;
    private final ObjectMapper json;

    BillingResource(@RestClient BillingFilesApi files, @RestClient BillSchedulesApi schedules, ObjectMapper json) {
        this.files = files;
        this.schedules = schedules;
        this.json = json;
    }

    @GET
    public TemplateInstance show(@RestQuery @Nullable String after) {
        return Templates.billing(schedules.list(after, SCHEDULES_PER_PAGE));
    }

    @POST
    @Path("preview")
    public Response preview(@RestForm @Nullable FileUpload file) {
        Reading reading = Reading.read(Fields.posted(), COLUMNS);
        return send(file, reading, previewing(reading), false);
    }

    /** It skips refused charges only where the preview showed some, so that a new refusal stops the whole file. */
    @POST
    @Path("record")
    public Response record(@RestForm @Nullable FileUpload file, @RestQuery boolean skipRefused) {
        Reading reading = Reading.read(Fields.posted(), COLUMNS);
        Response outcome = send(file, reading, reading.query().with("skipRefused", skipRefused), true);
        return Response.fromResponse(outcome)
                .header("HX-Trigger", "charges-recorded")
                .build();
    }

    /** A preview of charges that are recorded gives their stored lines. */
    @POST
    @Path("lines.{extension}")
    public Response lines(
            @RestPath String extension,
            @RestForm @Nullable FileUpload file,
            @RestQuery boolean stored,
            RoutingContext exchange) {
        Query query = previewing(Reading.read(Fields.posted(), COLUMNS));
        return Answers.download(
                stored ? "recorded-lines" : "previewed-lines",
                extension,
                type -> {
                    RestResponse<InputStream> answer = files.record(Uploads.chosen(file), query, type);
                    if (stored && count(answer, "Recorded") > 0) {
                        answer.close();
                        throw new ApiException(Problem.of(
                                409,
                                "Some of these lines are not recorded",
                                "Preview the file again to see how it stands now."));
                    }
                    return answer.getEntity();
                },
                exchange);
    }

    private Response send(@Nullable FileUpload file, Reading reading, Query query, boolean stores) {
        return Uploads.orItsFaults(reading, () -> {
            RestResponse<InputStream> answer = files.record(Uploads.chosen(file), query, MediaType.APPLICATION_JSON);
            try (InputStream body = answer.getEntity()) {
                Recording recording = json.readValue(body, Recording.class);
                return Answers.html(Templates.outcome(
                        recording, count(answer, "Refused"), stores, reading.doubting(recording.notices())));
            } catch (IOException brokenOff) {
                throw new ApiException(Problem.unavailable("billing service"));
            }
        });
    }

    private static Query previewing(Reading reading) {
        return reading.query().with("preview", true).with("skipRefused", true);
    }

    private static int count(RestResponse<InputStream> answer, String charges) {
        return Integer.parseInt(answer.getHeaderString("Discount-Desk-" + charges));
    }
}
