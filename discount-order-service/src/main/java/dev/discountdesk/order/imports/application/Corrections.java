package dev.discountdesk.order.imports.application;

import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.imports.domain.Correction;
import dev.discountdesk.order.imports.domain.OrderFile;
import dev.discountdesk.order.imports.domain.Reimport;
import dev.discountdesk.order.persistence.OrderRepository;
import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.spreadsheets.read.RowFault;
import dev.discountdesk.spreadsheets.read.RowFaults;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** Deals with the earlier orders that a result file names when it is imported again. */
@Singleton
public class Corrections {

    /** How many orders are loaded at a time. Each may have hundreds of items. */
    private static final int ORDERS_AT_ONCE = 100;

    private final Database database;
    private final OrderRepository orders;
    private final ImportWithdrawals withdrawals;

    Corrections(Database database, OrderRepository orders, ImportWithdrawals withdrawals) {
        this.database = database;
        this.orders = orders;
        this.withdrawals = withdrawals;
    }

    /**
     * Gives the file without what has been ordered already. Refuses it if a row differs from its order as a spreadsheet
     * would change it, such as client 00555 into 555.
     */
    public Uni<OrderFile> check(OrderFile file) {
        if (file.corrections().isEmpty()) {
            return Uni.createFrom().item(file);
        }
        RowFaults faults = new RowFaults();
        return Offload.when(true, () -> new Reimport(file))
                .call(reimport -> Slices.inTurn(slicesOf(file), slice -> check(slice, reimport, faults)))
                .invoke(faults::refuseIfAny)
                .chain(reimport -> Offload.when(true, reimport::remainder));
    }

    /** Takes the replaced orders off the list of work, within the transaction that stores the checked file. */
    Uni<?> putAway(OrderFile file, UUID importId, Caller caller) {
        return Slices.inTurn(
                slicesOf(file),
                slice -> orders.lockAll(idsOf(slice))
                        .chain(locked -> withdrawals.withdrawAll(
                                locked.stream()
                                        .filter(DiscountOrder::awaitsApproval)
                                        .toList(),
                                "Replaced by import " + importId,
                                caller))
                        .chain(() -> orders.markCorrectedStatement(idsOf(slice)).run()));
    }

    private Uni<Void> check(List<Correction> slice, Reimport reimport, RowFaults faults) {
        Map<UUID, List<Correction>> byOrder = slice.stream().collect(Collectors.groupingBy(Correction::orderId));
        return database.read(() -> orders.readAll(idsOf(slice)))
                .invoke(found -> found.stream()
                        .filter(DiscountOrder::isReadable)
                        .forEach(order -> {
                            for (Correction row : byOrder.getOrDefault(order.id(), List.of())) {
                                row.damageTo(order.content()).ifPresent(damage -> faults.add(fault(row, damage)));
                                reimport.compare(row, order);
                            }
                        }))
                .replaceWithVoid();
    }

    private static List<List<Correction>> slicesOf(OrderFile file) {
        return Slices.of(file.corrections(), correction -> 1, ORDERS_AT_ONCE);
    }

    private static List<UUID> idsOf(List<Correction> slice) {
        return slice.stream().map(Correction::orderId).toList();
    }

    private static RowFault fault(Correction row, Correction.Damage damage) {
        return new RowFault(
                "CHANGED_BY_SPREADSHEET",
                row.line(),
                damage.column(),
                damage.column() + " (" + damage.given() + ") was " + damage.original()
                        + " in the row's order, and a spreadsheet seems to have changed it. Correct the result as a workbook, which keeps it."
                        + " If the change is meant, clear the row's orderId.");
    }
}
