package dev.discountdesk.console.cycles;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.BillCycle;
import dev.discountdesk.console.api.BillCyclesApi;
import dev.discountdesk.console.api.BillSchedule;
import dev.discountdesk.console.api.BillSchedulesApi;
import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.CycleDays;
import dev.discountdesk.console.api.Page;
import dev.discountdesk.console.api.Query;
import dev.discountdesk.console.api.Tagged;
import dev.discountdesk.console.web.Answers;
import dev.discountdesk.console.web.Fields;
import dev.discountdesk.console.web.Part;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The cycles of one bill group, beside the list of groups. */
@Path("/bill-cycles")
@Produces(Answers.HTML)
@Blocking
public class BillCyclesResource {

    private static final int GROUPS_PER_PAGE = 25;

    @CheckedTemplate(basePath = "cycles")
    static class Templates {
        static native TemplateInstance cycles(
                String group,
                List<BillCycle> cycles,
                boolean locking,
                CycleDays next,
                @Nullable BillSchedule schedule,
                Part<Page<ClientsApi.BillGroup>> groups);

        static native TemplateInstance confirm(
                String group,
                CyclePeriod period,
                CycleCheck check,
                Part<Boolean> hasClients,
                Part<OpenOrders.Found> open,
                boolean stillRunning);
    }

    private final BillCyclesApi billing;
    private final BillSchedulesApi schedules;
    private final ClientsApi clients;
    private final OpenOrders openOrders;
    private final Clock clock;

    BillCyclesResource(
            @RestClient BillCyclesApi billing,
            @RestClient BillSchedulesApi schedules,
            @RestClient ClientsApi clients,
            OpenOrders openOrders,
            Clock clock) {
        this.billing = billing;
        this.schedules = schedules;
        this.clients = clients;
        this.openOrders = openOrders;
        this.clock = clock;
    }

    @GET
    public TemplateInstance list(@RestQuery @DefaultValue("") String group, @RestQuery @Nullable String groupsAfter) {
        String code = spelled(group);
        List<BillCycle> newestFirst = new ArrayList<>(billing.ofGroup(code));
        Collections.reverse(newestFirst);
        return Templates.cycles(
                code,
                newestFirst,
                newestFirst.stream().anyMatch(cycle -> !cycle.locked() && !cycle.voided()),
                billing.next(code, null),
                schedules.find(code).map(Tagged::value).orElse(null),
                Part.page(() -> clients.groups(groupsAfter, GROUPS_PER_PAGE)));
    }

    @GET
    @Path("confirm")
    public TemplateInstance confirm(
            @RestQuery @DefaultValue("") String group,
            @RestQuery @DefaultValue("") String from,
            @RestQuery @DefaultValue("") String to) {
        String code = spelled(group);
        CyclePeriod period = CyclePeriod.read(from, to);
        return Templates.confirm(
                code,
                period,
                CycleCheck.of(period, billing.ofGroup(code), CyclePeriod.of(billing.next(code, null))),
                Part.load(
                        () -> !clients.search(Query.of("billGroup", code), null, 1)
                                .items()
                                .isEmpty(),
                        true),
                Part.load(() -> openOrders.reachingInto(period, code), OpenOrders.Found.NONE),
                !period.endedBefore(LocalDate.now(clock)));
    }

    @POST
    public Response record(
            @RestForm @Nullable String group, @RestForm @Nullable String from, @RestForm @Nullable String to) {
        billing.record(new BillCyclesApi.NewCycle(group, from, to));
        return Answers.goTo(Address.of("/bill-cycles").with("group", group));
    }

    @POST
    @Path("{id}/void")
    public Response voidCycle(
            @RestPath String id, @RestForm @Nullable String reason, @RestForm @Nullable String group) {
        billing.voidCycle(id, new BillCyclesApi.Voiding(reason));
        return Answers.goTo(Address.of("/bill-cycles").with("group", group));
    }

    private static String spelled(String group) {
        return group.isBlank() ? BillCycle.DEFAULT_GROUP : Fields.code(group);
    }
}
