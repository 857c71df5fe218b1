package dev.discountdesk.order.persistence;

import dev.discountdesk.order.domain.Approval;
import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.domain.LifeCycle;
import dev.discountdesk.order.domain.StoredContent;
import dev.discountdesk.order.domain.UndoTrail;
import dev.discountdesk.platform.storage.Column;
import dev.discountdesk.platform.storage.Columns;
import dev.discountdesk.platform.storage.Row;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;

/** The columns of {@code discount_order}, for the statements that write and read many orders at once. */
final class OrderTable {
    static final Columns<DiscountOrder> ALL = new Columns<>("discount_order");

    static final Column<DiscountOrder, UUID> ID = ALL.uuid("id", DiscountOrder::id);
    private static final Column<DiscountOrder, Instant> CREATED_AT =
            ALL.instant("created_at", DiscountOrder::createdAt);
    private static final Column<DiscountOrder, UUID> IMPORT_ID = ALL.uuid("import_id", DiscountOrder::importId);
    private static final Column<DiscountOrder, Integer> REVISION = ALL.integer("revision", DiscountOrder::revision);
    private static final Column<DiscountOrder, String> CLIENT_ID =
            ALL.text("client_id", order -> order.storedContent().clientId());
    private static final Column<DiscountOrder, String> REFERENCE =
            ALL.text("reference", order -> order.storedContent().reference());
    private static final Column<DiscountOrder, String> REASON =
            ALL.text("reason", order -> order.storedContent().reason());
    private static final Column<DiscountOrder, String> CONFIRM_TO =
            ALL.text("confirm_to", order -> order.storedContent().confirmTo());
    private static final Column<DiscountOrder, String> ITEMS =
            ALL.text("items", order -> JsonColumns.write(order.storedContent().items()));
    private static final Column<DiscountOrder, Integer> ITEM_COUNT =
            ALL.integer("item_count", order -> order.storedContent().itemCount());
    private static final Column<DiscountOrder, String> STATE =
            ALL.text("state", order -> order.lifeCycle().state());
    private static final Column<DiscountOrder, Integer> SUBMISSION =
            ALL.integer("submission", order -> order.lifeCycle().submission());
    private static final Column<DiscountOrder, UUID> SUBMISSION_ID =
            ALL.uuid("submission_id", order -> order.lifeCycle().submissionId());
    private static final Column<DiscountOrder, Instant> SUBMITTED_AT =
            ALL.instant("submitted_at", order -> order.lifeCycle().submittedAt());
    private static final Column<DiscountOrder, String> SUBMITTED_BY =
            ALL.text("submitted_by", order -> order.lifeCycle().submittedBy());
    private static final Column<DiscountOrder, Instant> DECIDED_AT =
            ALL.instant("decided_at", order -> order.lifeCycle().decidedAt());
    private static final Column<DiscountOrder, String> VIOLATIONS =
            ALL.text("violations", order -> JsonColumns.write(order.lifeCycle().violations()));
    private static final Column<DiscountOrder, Boolean> WITHDRAWN =
            ALL.flag("withdrawn", order -> order.lifeCycle().withdrawn());
    private static final Column<DiscountOrder, Boolean> AWAITING_APPROVAL =
            ALL.flag("awaiting_approval", order -> order.approval().awaitingApproval());
    private static final Column<DiscountOrder, String> APPROVED_BY =
            ALL.text("approved_by", order -> order.approval().approvedBy());
    private static final Column<DiscountOrder, String> DECLINED_BY =
            ALL.text("declined_by", order -> order.approval().declinedBy());
    private static final Column<DiscountOrder, String> DECLINE_REASON =
            ALL.text("decline_reason", order -> order.approval().declineReason());
    private static final Column<DiscountOrder, String> ENDED =
            ALL.text("ended", order -> JsonColumns.write(order.undoTrail().ended()));
    private static final Column<DiscountOrder, UUID> REVERSES =
            ALL.uuid("reverses", order -> order.undoTrail().reverses());
    private static final Column<DiscountOrder, UUID> REVERSED_BY =
            ALL.uuid("reversed_by", order -> order.undoTrail().reversedBy());
    private static final Column<DiscountOrder, LocalDate> UNDOES_FROM =
            ALL.day("undoes_from", order -> order.undoTrail().undoesFrom());

    static final Columns<DiscountOrder> SET_BY_VERDICT =
            ALL.only(List.of(ID, STATE, DECIDED_AT, VIOLATIONS, REVISION, AWAITING_APPROVAL, ENDED));

    static final Function<Row, DiscountOrder> READER = ALL.reader(OrderTable::order);

    private OrderTable() {}

    private static DiscountOrder order(Row row) {
        return new DiscountOrder(
                row.get(ID),
                row.get(CREATED_AT),
                row.getOrNull(IMPORT_ID),
                row.get(REVISION),
                new StoredContent(
                        row.get(CLIENT_ID),
                        row.getOrNull(REFERENCE),
                        row.getOrNull(REASON),
                        row.getOrNull(CONFIRM_TO),
                        JsonColumns.ITEMS.read(row.get(ITEMS)),
                        row.get(ITEM_COUNT)),
                new LifeCycle(
                        DiscountOrder.State.valueOf(row.get(STATE)),
                        row.get(SUBMISSION),
                        row.getOrNull(SUBMISSION_ID),
                        row.getOrNull(SUBMITTED_AT),
                        row.getOrNull(SUBMITTED_BY),
                        row.getOrNull(DECIDED_AT),
                        JsonColumns.VIOLATIONS.read(row.get(VIOLATIONS)),
                        row.get(WITHDRAWN)),
                new Approval(
                        row.get(AWAITING_APPROVAL),
                        row.getOrNull(APPROVED_BY),
                        row.getOrNull(DECLINED_BY),
                        row.getOrNull(DECLINE_REASON)),
                new UndoTrail(
                        JsonColumns.DISCOUNTS.convertToEntityAttribute(row.getOrNull(ENDED)),
                        row.getOrNull(REVERSES),
                        row.getOrNull(REVERSED_BY),
                        row.getOrNull(UNDOES_FROM)));
    }
}
