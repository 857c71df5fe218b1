package dev.discountdesk.console.policy;

import static dev.discountdesk.console.web.Fields.absentIfBlank;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.Policy;
import dev.discountdesk.console.api.PolicyApi;
import dev.discountdesk.console.api.Tagged;
import dev.discountdesk.console.security.Role;
import dev.discountdesk.console.security.User;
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
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestQuery;

/** The policy, changed one part at a time. Each form carries the ETag of the version that it showed. */
@Path("/policy")
@Produces(Answers.HTML)
@Blocking
public class PolicyResource {

    private static final int VERSIONS_SHOWN = 50;
    private static final Address PAGE = Address.of("/policy");

    @CheckedTemplate(basePath = "policy")
    static class Templates {
        static native TemplateInstance policy(Policy policy, Part<List<Change>> history);

        static native TemplateInstance rules(Policy policy, String etag);

        static native TemplateInstance type(TypeForm form);
    }

    public record Change(Policy.Version stored, List<String> lines) {}

    private final PolicyApi policies;
    private final User user;

    PolicyResource(@RestClient PolicyApi policies, User user) {
        this.policies = policies;
        this.user = user;
    }

    @GET
    public TemplateInstance show() {
        return Templates.policy(policies.get().value(), Part.list(() -> latestChanges(policies.history())));
    }

    private static List<Change> latestChanges(List<Policy.Version> versions) {
        return IntStream.iterate(versions.size() - 1, index -> index >= 0, index -> index - 1)
                .limit(VERSIONS_SHOWN)
                .mapToObj(index -> new Change(
                        versions.get(index),
                        PolicyWords.changes(
                                index == 0
                                        ? Policy.EMPTY
                                        : versions.get(index - 1).policy(),
                                versions.get(index).policy())))
                .toList();
    }

    @GET
    @Path("rules")
    public TemplateInstance rules() {
        user.require(Role.BILLING_ADMIN);
        Tagged<Policy> stored = policies.get();
        return Templates.rules(stored.value(), stored.etag());
    }

    @POST
    @Path("rules")
    public Response saveRules() {
        Fields form = Fields.posted();
        policies.update(
                form.text("etag"),
                new Policy(
                        absentIfBlank(form.text("unknownTypes")),
                        PolicyFields.percent(form.text("maxCombinedPercent"), "The combined limit"),
                        PolicyFields.count(form.text("maxBackdateDays"), "The number of days"),
                        policies.get().value().types()));
        return Answers.goTo(PAGE);
    }

    @GET
    @Path("type")
    public TemplateInstance type(@RestQuery @DefaultValue("") String code) {
        user.require(Role.BILLING_ADMIN);
        Tagged<Policy> stored = policies.get();
        return Templates.type(
                TypeForm.of(stored.etag(), stored.value().type(code).orElse(null)));
    }

    @POST
    @Path("type")
    public Response saveType() {
        TypeForm form = TypeForm.read(Fields.posted());
        policies.update(form.etag(), form.savedIn(policies.get().value()));
        return Answers.goTo(PAGE);
    }

    @POST
    @Path("type/remove")
    public Response removeType() {
        TypeForm form = TypeForm.read(Fields.posted());
        policies.update(form.etag(), policies.get().value().replacing(form.stored(), null));
        return Answers.goTo(PAGE);
    }
}
