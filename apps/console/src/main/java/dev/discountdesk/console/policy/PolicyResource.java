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
import java.util.function.UnaryOperator;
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
        static native TemplateInstance policy(
                Policy policy, Part<List<Campaigns.Row>> campaigns, Part<List<Change>> history);

        static native TemplateInstance rules(Policy policy, String etag);

        static native TemplateInstance type(TypeForm form);
    }

    public record Change(Policy.Version stored, List<String> lines) {}

    private final PolicyApi policies;
    private final Campaigns campaigns;
    private final User user;

    PolicyResource(@RestClient PolicyApi policies, Campaigns campaigns, User user) {
        this.policies = policies;
        this.campaigns = campaigns;
        this.user = user;
    }

    @GET
    public TemplateInstance show() {
        Policy policy = policies.get().value();
        return Templates.policy(policy, campaigns.of(policy), Part.list(this::latestChanges));
    }

    private List<Change> latestChanges() {
        List<Policy.Version> versions = policies.latestVersions(VERSIONS_SHOWN + 1);
        return IntStream.range(0, Math.min(VERSIONS_SHOWN, versions.size()))
                .mapToObj(index -> new Change(
                        versions.get(index),
                        PolicyWords.changes(
                                index + 1 < versions.size()
                                        ? versions.get(index + 1).policy()
                                        : Policy.EMPTY,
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
        String unknownTypes = form.text("unknownTypes");
        return save(
                form.text("etag"),
                stored -> new Policy(
                        // A policy that says nothing of unknown types allows them, and is not changed to say so.
                        stored.unknownTypes() == null && unknownTypes.equals("ALLOW")
                                ? null
                                : absentIfBlank(unknownTypes),
                        PolicyFields.percent(form.text("maxCombinedPercent"), "The combined limit"),
                        PolicyFields.count(form.text("maxBackdateDays"), "The number of days"),
                        stored.types()));
    }

    @GET
    @Path("type")
    public TemplateInstance type(@RestQuery @DefaultValue("") String code) {
        user.require(Role.BILLING_ADMIN);
        Tagged<Policy> stored = policies.get();
        return Templates.type(TypeForm.of(stored.etag(), stored.value(), code));
    }

    @POST
    @Path("type")
    public Response saveType() {
        TypeForm form = TypeForm.read(Fields.posted());
        return save(form.etag(), form::savedIn);
    }

    @POST
    @Path("type/remove")
    public Response removeType() {
        TypeForm form = TypeForm.read(Fields.posted());
        return save(form.etag(), stored -> stored.replacing(form.stored(), null));
    }

    /** A form that changes nothing makes no version. */
    private Response save(String etag, UnaryOperator<Policy> change) {
        Tagged<Policy> stored = policies.get();
        Policy changed = change.apply(stored.value());
        if (!stored.equals(new Tagged<>(changed, etag))) {
            policies.update(etag, changed);
        }
        return Answers.goTo(PAGE);
    }
}
