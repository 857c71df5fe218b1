package dev.discountdesk.console.billing;

import static dev.discountdesk.console.web.Fields.absentIfBlank;
import static dev.discountdesk.console.web.Fields.blankIfAbsent;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.BillCyclesApi;
import dev.discountdesk.console.api.BillSchedule;
import dev.discountdesk.console.api.BillSchedulesApi;
import dev.discountdesk.console.api.Problem;
import dev.discountdesk.console.api.Tagged;
import dev.discountdesk.console.security.Role;
import dev.discountdesk.console.security.User;
import dev.discountdesk.console.web.Answers;
import dev.discountdesk.console.web.Fields;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestQuery;

/** Sets, changes and removes a bill group's schedule. The form carries the ETag of the one that it showed. */
@Path("/billing/schedule")
@Produces(Answers.HTML)
@Blocking
public class ScheduleResource {

    private static final Address BILLING = Address.of("/billing");

    @CheckedTemplate(basePath = "billing")
    static class Templates {
        static native TemplateInstance schedule(Form form);
    }

    /** It has an ETag once the schedule exists. */
    public record Form(String group, String etag, String from, String length, boolean inWeeks) {

        static Form of(Tagged<BillSchedule> stored) {
            BillSchedule schedule = stored.value();
            boolean inWeeks = schedule.weeks() != null;
            return new Form(
                    schedule.group(),
                    stored.etag(),
                    schedule.from().toString(),
                    blankIfAbsent(inWeeks ? schedule.weeks() : schedule.months()),
                    inWeeks);
        }

        static Form read(Fields form) {
            return new Form(
                    Fields.code(form.text("group")),
                    form.text("etag"),
                    form.text("from"),
                    form.text("length"),
                    form.text("unit").equals("weeks"));
        }

        BillSchedulesApi.Request request() {
            if (!length.matches("\\d{1,9}")) {
                throw new ApiException(Problem.of(400, "The length cannot be read", "Type a whole number."));
            }
            Integer steps = Integer.valueOf(length);
            return new BillSchedulesApi.Request(absentIfBlank(from), inWeeks ? null : steps, inWeeks ? steps : null);
        }
    }

    private final BillSchedulesApi schedules;
    private final BillCyclesApi cycles;
    private final User user;

    ScheduleResource(@RestClient BillSchedulesApi schedules, @RestClient BillCyclesApi cycles, User user) {
        this.schedules = schedules;
        this.cycles = cycles;
        this.user = user;
    }

    @GET
    public TemplateInstance open(@RestQuery @DefaultValue("") String group) {
        user.require(Role.BILLING_ADMIN);
        String code = Fields.code(group);
        if (code.isEmpty()) {
            return Templates.schedule(new Form("", "", "", "1", false));
        }
        return Templates.schedule(schedules
                .find(code)
                .map(Form::of)
                .orElseGet(
                        () -> new Form(code, "", cycles.next(code, null).from().toString(), "1", false)));
    }

    @POST
    public Response save() {
        Form form = Form.read(Fields.posted());
        if (!form.etag().isEmpty()) {
            schedules.update(form.group(), form.etag(), form.request());
        } else if (schedules.find(form.group()).isEmpty()) {
            schedules.create(form.group(), form.request());
        } else {
            throw new ApiException(Problem.of(
                    409,
                    form.group() + " has a schedule already",
                    "Nothing was saved. Change that one, under Billing."));
        }
        return Answers.goTo(BILLING);
    }

    @POST
    @Path("remove")
    public Response remove() {
        Form form = Form.read(Fields.posted());
        schedules.delete(form.group(), form.etag());
        return Answers.goTo(BILLING);
    }
}
