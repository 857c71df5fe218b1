package dev.discountdesk.order.persistence;

import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.platform.storage.Conditions;
import dev.discountdesk.platform.storage.Sql;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Narrows a list of orders. What is absent does not narrow it.
 *
 * @param corrected whether the order was refused, and a later one has taken its place
 */
public record OrderFilter(
        @Nullable List<UUID> ids,
        @Nullable ClientId clientId,
        DiscountOrder.@Nullable State state,
        @Nullable String reference,
        @Nullable String referenceIgnoringCase,
        @Nullable UUID importId,
        @Nullable Boolean awaitingVerdict,
        @Nullable Boolean awaitingApproval,
        @Nullable Boolean approved,
        @Nullable Boolean withdrawn,
        @Nullable Boolean corrected) {

    static final String AWAITING_APPROVAL = "(awaiting_approval and state = 'INVALID')";

    /**
     * Finds the stored spellings letter by letter in the index of exact references. An index on the lower case would cost
     * every order two more entries. It takes the reference in lower and in upper case, and gives ids so that
     * no plan walks the whole table in their order.
     */
    private static final String REFERENCE_IN_ANY_CASE = """
            id = any(array(select id from discount_order where reference = any(array(
                with recursive spelling (prefix) as (
                    select '' collate "C"
                    union
                    select longer from spelling
                    cross join unnest(array[%1$s::text, %2$s::text]) wanted
                    cross join lateral (select prefix || substr(wanted, length(prefix) + 1, 1) as longer) tried
                    where (select starts_with(reference, longer) from discount_order
                        where reference >= longer order by reference limit 1))
                select prefix from spelling where length(prefix) = length(%1$s::text)))))""";

    /**
     * A result file has replaced it, or one of the client's 50 latest orders was VALIDATED with the action, service and
     * type of each of its items. The JSON is read as text, so that a damaged order fails no list.
     */
    private static final String CORRECTED = """
            state = 'INVALID' and (corrected_submission is not distinct from submission or exists (
                select from (
                    select state, decided_at, items from discount_order later
                    where later.client_id = discount_order.client_id and later.id > discount_order.id
                    order by later.id desc limit 50) later
                where later.state = 'VALIDATED' and later.decided_at > discount_order.decided_at and (
                    select bool_and(strpos(later.items, item[1]) > 0)
                    from regexp_matches(discount_order.items, '"action":"[A-Z]+","service":"[^"]+","type":"[^"]+"', 'g') item)))""";

    Conditions conditions() {
        Conditions where = Conditions.forSql()
                .and("id = any(%s)", ids == null ? null : Sql.uuids(ids, id -> id))
                .and("client_id = %s", Objects.toString(clientId, null))
                .and("reference = %s", reference)
                .and(REFERENCE_IN_ANY_CASE, referenceIn(Character::toLowerCase), referenceIn(Character::toUpperCase))
                .and("import_id = %s", importId);
        if (state != null) {
            // A literal, because a generic plan cannot use the partial index on state for a parameter.
            where.and("state = '" + state.name() + "'");
        }
        narrow(where, awaitingVerdict, "state = 'DRAFT' and submitted_at is not null");
        narrow(where, awaitingApproval, AWAITING_APPROVAL);
        narrow(where, approved, "approved_by is not null");
        narrow(where, withdrawn, "withdrawn");
        narrow(where, corrected, CORRECTED);
        return where;
    }

    /** Changes each letter by itself, so that both cases have the same length. */
    private @Nullable String referenceIn(IntUnaryOperator letterCase) {
        return referenceIgnoringCase == null
                ? null
                : referenceIgnoringCase
                        .codePoints()
                        .map(letterCase)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining());
    }

    private static void narrow(Conditions where, @Nullable Boolean wanted, String condition) {
        if (wanted != null) {
            where.and(wanted ? condition : "not (" + condition + ")");
        }
    }
}
