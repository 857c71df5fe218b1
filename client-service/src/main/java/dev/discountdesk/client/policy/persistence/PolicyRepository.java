package dev.discountdesk.client.policy.persistence;

import dev.discountdesk.client.policy.domain.PolicyVersion;
import dev.discountdesk.contracts.internal.PolicyInForce;
import dev.discountdesk.contracts.policy.DiscountPolicy;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Conditions;
import dev.discountdesk.platform.storage.Query;
import dev.discountdesk.platform.storage.Sql;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class PolicyRepository implements PanacheRepositoryBase<PolicyVersion, Long> {
    private static final int MAX_BYTES_PER_PAGE = 1 << 20;
    private static final String OF_LATEST = " from policy_version order by number desc limit 1";

    public Uni<PolicyVersion> latest() {
        return findAll(Sort.descending("number")).firstResult().replaceIfNullWith(PolicyVersion::initial);
    }

    /** The revision in force. The empty policy has none. */
    public Query<Optional<UUID>> revisionQuery() {
        return Query.of("select revision" + OF_LATEST, row -> Optional.ofNullable(row.uuidOrNull()))
                .map(rows -> rows.isEmpty() ? Optional.<UUID>empty() : rows.get(0));
    }

    /** The policy in force, unless it has that revision. Its text is then not even read. */
    public Query<Optional<PolicyInForce>> changedSinceQuery(@Nullable UUID knownRevision) {
        return Query.of(
                        "select revision, coalesce(policy, '{}') from (select) one left join (select revision, policy"
                                + OF_LATEST + ") latest on true where revision is distinct from $1::text::uuid",
                        row -> new PolicyInForce(row.uuidOrNull(), Json.read(row.text(), DiscountPolicy.class)),
                        Objects.toString(knownRevision, null))
                .map(rows -> rows.stream().findFirst());
    }

    public Uni<Page<PolicyVersion>> page(PageRequest<Long> page, boolean newestFirst) {
        Conditions where = Conditions.forSql().and(newestFirst ? "number < %s" : "number > %s", page.after());
        Sort order = newestFirst ? Sort.descending("number") : Sort.ascending("number");
        return Sql.list(
                        "select number, octet_length(policy) from policy_version where " + where.clause()
                                + " order by number" + (newestFirst ? " desc" : "") + " limit " + page.rowsToFetch(),
                        row -> new PageRequest.Sized<>(row.number(), row.integer()),
                        where.parameters())
                .map(listed -> page.keysThatFit(listed, MAX_BYTES_PER_PAGE))
                .chain(numbers -> list("number in ?1", order, numbers.items())
                        .map(versions -> new Page<>(versions, numbers.next())));
    }
}
