package dev.discountdesk.order.persistence;

import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.order.domain.OrderEvent;
import dev.discountdesk.order.domain.Stamp;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.storage.Columns;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An {@link OrderEvent} as it is stored. */
@Entity
@Table(name = "order_history")
@IdClass(OrderHistoryRow.Key.class)
public class OrderHistoryRow {
    public record Key(UUID orderId, int revision) implements Serializable {}

    static final Columns<OrderHistoryRow> TABLE = columns();

    @Id
    private UUID orderId;

    @Id
    private int revision;

    @Enumerated(EnumType.STRING)
    private OrderEvent.Kind event;

    private Instant at;
    private String by;
    private @Nullable String subject;
    private int submission;
    private String detail;

    /** On SUBMITTED entries only. It repeats a part of the detail, so that it can be searched. */
    private @Nullable String confirmTo;

    protected OrderHistoryRow() {}

    OrderHistoryRow(OrderEvent entry) {
        orderId = entry.orderId();
        revision = entry.revision();
        event = entry.kind();
        at = entry.stamp().at();
        by = entry.stamp().by();
        subject = entry.stamp().subject();
        submission = entry.submission();
        detail = Json.write(entry.detail());
        OrderContent content = entry.detail().content();
        confirmTo = event == OrderEvent.Kind.SUBMITTED && content != null ? content.confirmTo() : null;
    }

    /** An entry whose detail is damaged still tells who did what, and has {@link OrderEvent.Detail#NONE}. */
    OrderEvent toEvent() {
        OrderEvent.Detail parsed;
        try {
            parsed = Json.read(detail, OrderEvent.Detail.class);
        } catch (RuntimeException unreadable) {
            parsed = OrderEvent.Detail.NONE;
        }
        return new OrderEvent(orderId, revision, event, new Stamp(at, by, subject), submission, parsed);
    }

    private static Columns<OrderHistoryRow> columns() {
        Columns<OrderHistoryRow> table = new Columns<>("order_history");
        table.uuid("order_id", row -> row.orderId);
        table.integer("revision", row -> row.revision);
        table.text("event", row -> row.event);
        table.instant("at", row -> row.at);
        table.text("by", row -> row.by);
        table.text("subject", row -> row.subject);
        table.integer("submission", row -> row.submission);
        table.text("detail", row -> row.detail);
        table.text("confirm_to", row -> row.confirmTo);
        return table;
    }
}
