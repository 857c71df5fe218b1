package dev.discountdesk.order.imports.persistence;

import dev.discountdesk.order.domain.Stamp;
import dev.discountdesk.order.imports.domain.FileNotice;
import dev.discountdesk.order.imports.domain.ImportProgress;
import dev.discountdesk.order.imports.domain.OrderFile;
import dev.discountdesk.platform.json.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What is stored of an import itself. How far it has come is counted from its orders. */
@Entity
public class OrderImport {
    @Id
    private UUID id;

    private int orders;
    private int skipped;
    private String ignoredColumns;
    private String notices;

    @SuppressWarnings("UnusedVariable") // ImportBatches reads it in SQL.
    private @Nullable String traceparent;

    private @Nullable Instant createdAt;
    private @Nullable String createdBy;

    protected OrderImport() {}

    public OrderImport(UUID id, OrderFile file, Stamp stamp, @Nullable String traceparent) {
        this.id = id;
        this.traceparent = traceparent;
        orders = file.orders().size();
        skipped = file.skipped();
        ignoredColumns = Json.write(file.ignoredColumns());
        notices = Json.write(file.notices());
        createdAt = stamp.at();
        createdBy = stamp.by();
    }

    UUID id() {
        return id;
    }

    /** What it costs to list this import, in orders to count and characters to send. It bounds a page. */
    int size() {
        return orders + ignoredColumns.length() + notices.length();
    }

    ImportProgress progress(int pending, int invalid, int awaitingApproval, int withdrawn) {
        return new ImportProgress(
                id,
                orders,
                pending,
                orders - pending - invalid,
                invalid,
                awaitingApproval,
                withdrawn,
                skipped,
                List.of(Json.read(ignoredColumns, String[].class)),
                List.of(Json.read(notices, FileNotice[].class)),
                createdAt,
                createdBy);
    }
}
