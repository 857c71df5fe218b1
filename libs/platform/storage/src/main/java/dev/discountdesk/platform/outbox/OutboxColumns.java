package dev.discountdesk.platform.outbox;

import dev.discountdesk.platform.messaging.Event;
import dev.discountdesk.platform.storage.Column;
import dev.discountdesk.platform.storage.Columns;
import dev.discountdesk.platform.storage.Row;
import java.time.Instant;
import java.util.UUID;
import java.util.function.Function;

/** The columns of {@code outbox}, but for the id that the database gives. */
final class OutboxColumns {
    static final Columns<Event> TABLE = new Columns<>("outbox");
    private static final Column<Event, String> TOPIC = TABLE.text("topic", Event::topic);
    private static final Column<Event, String> KEY = TABLE.text("key", Event::key);
    private static final Column<Event, UUID> EVENT_ID = TABLE.uuid("event_id", Event::id);
    private static final Column<Event, String> TYPE = TABLE.text("type", Event::type);
    private static final Column<Event, Instant> OCCURRED_AT = TABLE.instant("occurred_at", Event::time);
    private static final Column<Event, String> DATA = TABLE.text("data", Event::data);
    private static final Column<Event, String> TRACEPARENT = TABLE.text("traceparent", Event::traceparent);

    static final Function<Row, Event> READER = TABLE.reader(row -> new Event(
            row.get(TOPIC),
            row.get(KEY),
            row.get(EVENT_ID),
            row.get(TYPE),
            row.get(OCCURRED_AT),
            row.get(DATA),
            row.getOrNull(TRACEPARENT)));

    private OutboxColumns() {}
}
