package dev.discountdesk.order.imports.application;

import dev.discountdesk.order.application.ReversalDrafting;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.order.domain.OrderException;
import dev.discountdesk.order.domain.ReversalStart;
import dev.discountdesk.order.imports.domain.FileOrder;
import dev.discountdesk.order.imports.domain.ImportProgress;
import dev.discountdesk.order.imports.domain.OrderFile;
import dev.discountdesk.order.persistence.IdempotencyKey;
import dev.discountdesk.order.persistence.IdempotencyKeys;
import dev.discountdesk.order.persistence.ReversalQueries;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.Ids;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes an import back in one request: withdraws its open orders, and stores the reversals of the others as a new
 * import. A repeat takes up what is left.
 */
@Singleton
public class ImportUndoing {

    private static final int MAX_LISTED = 100;

    /**
     * What a caller asks for.
     *
     * @param expected how many of the import's orders the caller saw VALIDATED, if it says so
     */
    public record Command(
            UUID importId, ReversalStart start, @Nullable Integer expected) {}

    /**
     * What was done or, in a preview, would be.
     *
     * @param importId the new import; null in a preview, and if nothing was left to undo
     * @param kept how many orders keep an effect on days before the first that is undone
     * @param keptOrders the first of those
     */
    public record Outcome(
            int withdrawn, int reversals, @Nullable UUID importId, int kept, List<ReversalDrafting.Kept> keptOrders) {

        static Outcome of(int withdrawn, int reversals, @Nullable UUID importId, List<ReversalDrafting.Kept> kept) {
            return new Outcome(
                    withdrawn,
                    reversals,
                    importId,
                    kept.size(),
                    kept.stream().limit(MAX_LISTED).toList());
        }
    }

    private final Database database;
    private final IdempotencyKeys keys;
    private final ReversalQueries queries;
    private final Imports imports;
    private final ImportWithdrawals withdrawals;
    private final ImportReversals reversals;
    private final ImportIntake intake;

    ImportUndoing(
            Database database,
            IdempotencyKeys keys,
            ReversalQueries queries,
            Imports imports,
            ImportWithdrawals withdrawals,
            ImportReversals reversals,
            ImportIntake intake) {
        this.database = database;
        this.keys = keys;
        this.queries = queries;
        this.imports = imports;
        this.withdrawals = withdrawals;
        this.reversals = reversals;
        this.intake = intake;
    }

    public Uni<Outcome> preview(Command command) {
        return withPlan(
                command,
                (progress, plan) -> requireNoneUnderWay(progress.id())
                        .replaceWith(Outcome.of(
                                progress.invalid() - progress.withdrawn(),
                                plan.reversals().size(),
                                null,
                                plan.kept())));
    }

    /** Changes nothing unless the reversals can be written. A repeat under the same key gives the import that it made. */
    public Uni<Outcome> undo(Command command, String reason, @Nullable String idempotencyKey, Caller caller) {
        String digest = "reverse " + command.importId() + command.start().inWords();
        return withPlan(
                command,
                (planned, plan) -> madeBefore(idempotencyKey, digest, caller)
                        .chain(earlier -> earlier.isPresent()
                                ? imports.progress(earlier.get())
                                        .map(made -> Outcome.of(0, made.orders(), made.id(), plan.kept()))
                                : carryOut(
                                        planned, plan, fileOf(plan, reason, digest), reason, idempotencyKey, caller)));
    }

    /** An order may have been approved since the plan was made. Once the rest are withdrawn, no other can be. */
    private Uni<Outcome> carryOut(
            ImportProgress planned,
            ReversalDrafting.Undoing plan,
            OrderFile file,
            String reason,
            @Nullable String idempotencyKey,
            Caller caller) {
        return requireNoneUnderWay(planned.id())
                .chain(() -> withdrawals.withdraw(planned.id(), reason, caller))
                .call(() -> imports.progress(planned.id()).invoke(now -> requireSettled(now, planned.validated())))
                .chain(count -> file.orders().isEmpty()
                        ? Uni.createFrom().item(Outcome.of(count.withdrawn(), 0, null, plan.kept()))
                        : intake.store(file, idempotencyKey, caller)
                                .map(id -> Outcome.of(
                                        count.withdrawn(), file.orders().size(), id, plan.kept())));
    }

    private Uni<Outcome> withPlan(
            Command command, BiFunction<ImportProgress, ReversalDrafting.Undoing, Uni<Outcome>> use) {
        return imports.progress(command.importId())
                .invoke(progress -> requireSettled(progress, command.expected()))
                .chain(progress ->
                        reversals.whole(command.importId(), command.start()).chain(plan -> use.apply(progress, plan)));
    }

    private Uni<Optional<UUID>> madeBefore(@Nullable String idempotencyKey, String digest, Caller caller) {
        return idempotencyKey == null
                ? Uni.createFrom().item(Optional.empty())
                : database.read(
                        () -> keys.madeIfAny(IdempotencyKey.ofImport(caller, idempotencyKey, digest, Ids.next())));
    }

    /** Until a reversal is granted, its order still stands, and would be reversed a second time. */
    private Uni<?> requireNoneUnderWay(UUID importId) {
        return database.search(() -> queries.underWayFor(importId))
                .invoke(found -> found.ifPresent(reversal -> {
                    throw new OrderException(
                            OrderException.Reason.ORDER_STATE_CONFLICT,
                            "The import is being reversed already: order " + reversal
                                    + " awaits its verdict or an approval."
                                    + " Try again once its reversals are decided or withdrawn.");
                }));
    }

    private static void requireSettled(ImportProgress progress, @Nullable Integer validated) {
        if (progress.pending() > 0) {
            throw new OrderException(
                    OrderException.Reason.ORDER_STATE_CONFLICT,
                    "The import cannot be reversed while some of its orders await their verdict. Try again once none is pending.");
        }
        if (validated != null && validated != progress.validated()) {
            throw new OrderException(
                    OrderException.Reason.PRECONDITION_FAILED,
                    "The number of the import's VALIDATED orders is " + progress.validated() + ", not " + validated
                            + ", so none was reversed. Review them again.");
        }
    }

    /** Its lines are counted as in a file with a header. */
    private static OrderFile fileOf(ReversalDrafting.Undoing plan, String reason, String digest) {
        List<FileOrder> orders = new ArrayList<>();
        int line = 2;
        for (OrderContent reversal : plan.reversals()) {
            int next = line + reversal.items().size();
            orders.add(new FileOrder(
                    new OrderContent(reversal.clientId(), reversal.reference(), reason, reversal.items()),
                    IntStream.range(line, next).boxed().toList()));
            line = next;
        }
        return new OrderFile(orders, 0, List.of(), List.of(), List.of(), digest);
    }
}
