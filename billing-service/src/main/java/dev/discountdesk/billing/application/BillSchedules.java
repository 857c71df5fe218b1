package dev.discountdesk.billing.application;

import dev.discountdesk.billing.domain.BillSchedule;
import dev.discountdesk.billing.persistence.BillCycleRepository;
import dev.discountdesk.billing.persistence.ScheduleTable;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Keeps the groups' schedules. A change takes the calendar's lock, so no cycle is recorded under one that is gone. */
@Singleton
public class BillSchedules {
    private final Database database;
    private final BillCycleRepository cycles;
    private final ScheduleTable schedules;

    BillSchedules(Database database, BillCycleRepository cycles, ScheduleTable schedules) {
        this.database = database;
        this.cycles = cycles;
        this.schedules = schedules;
    }

    /** Tells whether it has replaced one. */
    public Uni<Boolean> put(BillSchedule schedule) {
        return database.transaction(() -> cycles.lockCalendar()
                .chain(() -> schedules.delete(schedule.group()))
                .call(() -> schedules.insert(schedule)));
    }

    /** Tells whether there was one. */
    public Uni<Boolean> delete(BillGroup group) {
        return database.transaction(() -> cycles.lockCalendar().chain(() -> schedules.delete(group)));
    }

    public Uni<Optional<BillSchedule>> find(BillGroup group) {
        return database.read(() -> schedules.find(group));
    }

    public Uni<Page<BillSchedule>> list(PageRequest<BillGroup> page) {
        return database.search(() -> schedules.page(page));
    }
}
