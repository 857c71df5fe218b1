package dev.discountdesk.order.imports.application;

import dev.discountdesk.order.imports.domain.Correction;
import dev.discountdesk.order.imports.domain.OrderFile;
import dev.discountdesk.order.persistence.OrderRepository;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.spreadsheets.read.RowFault;
import dev.discountdesk.spreadsheets.read.RowFaults;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** Keeps a result file that has been through a spreadsheet from granting the discounts of client 00555 to client 555. */
@Singleton
public class Corrections {
    /** How many orders are loaded at a time. Each may have hundreds of items. */
    private static final int ORDERS_AT_ONCE = 100;

    private final Database database;
    private final OrderRepository orders;

    Corrections(Database database, OrderRepository orders) {
        this.database = database;
        this.orders = orders;
    }

    /** Refuses the file if a row differs from its order as a spreadsheet would change it. */
    public Uni<?> check(OrderFile file) {
        RowFaults faults = new RowFaults();
        return Slices.inTurn(
                        Slices.of(file.corrections(), correction -> 1, ORDERS_AT_ONCE), slice -> check(slice, faults))
                .invoke(faults::refuseIfAny);
    }

    private Uni<Void> check(List<Correction> slice, RowFaults faults) {
        Map<UUID, List<Correction>> byOrder = slice.stream().collect(Collectors.groupingBy(Correction::orderId));
        return database.read(() -> orders.findAll(byOrder.keySet()))
                .invoke(found -> found.forEach(order -> byOrder.getOrDefault(order.id(), List.of())
                        .forEach(row ->
                                row.damageTo(order.content()).ifPresent(damage -> faults.add(fault(row, damage))))))
                .replaceWithVoid();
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
