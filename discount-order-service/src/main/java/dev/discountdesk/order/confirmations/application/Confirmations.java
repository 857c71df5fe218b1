package dev.discountdesk.order.confirmations.application;

import dev.discountdesk.order.confirmations.domain.Confirmation;
import dev.discountdesk.order.confirmations.domain.ImportSummary;
import dev.discountdesk.order.confirmations.persistence.ConfirmationQueries;
import dev.discountdesk.order.imports.application.Imports;
import dev.discountdesk.order.imports.persistence.ImportApprovalTable;
import dev.discountdesk.platform.storage.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Singleton
public class Confirmations {
    private final Database database;
    private final ConfirmationQueries queries;
    private final ImportApprovalTable approvals;
    private final Imports imports;

    Confirmations(Database database, ConfirmationQueries queries, ImportApprovalTable approvals, Imports imports) {
        this.database = database;
        this.queries = queries;
        this.approvals = approvals;
        this.imports = imports;
    }

    public Uni<List<Confirmation>> among(Set<Confirmation.Key> submissions) {
        return database.read(() -> queries.find(submissions));
    }

    public Uni<ImportSummary> summary(UUID importId, @Nullable UUID approvalId, String address) {
        return database.search(() -> count(importId, approvalId, address)).chain(counts -> {
            if (counts.pending() > 0) {
                return Uni.createFrom().item(counts);
            }
            if (counts.validated() + counts.invalid() == 0) {
                // Fails if there is no such import.
                return imports.progress(importId).replaceWith(counts);
            }
            return database.search(() -> queries.list(importId, approvalId, address))
                    .map(counts::listing);
        });
    }

    /** Asks first whether the approval has ended, so that the counts cannot miss its last batch. */
    private Uni<ImportSummary> count(UUID importId, @Nullable UUID approvalId, String address) {
        Uni<Boolean> isOpen = approvalId == null ? Uni.createFrom().item(false) : approvals.isOpen(approvalId);
        return isOpen.chain(open ->
                queries.count(importId, approvalId, address).map(counts -> open ? counts.unfinished() : counts));
    }
}
