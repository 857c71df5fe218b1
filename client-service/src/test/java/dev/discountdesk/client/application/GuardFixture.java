package dev.discountdesk.client.application;

import static org.awaitility.Awaitility.await;

import dev.discountdesk.client.domain.BillGroupChoice;
import dev.discountdesk.client.domain.Client;
import dev.discountdesk.client.domain.ClientProfile;
import dev.discountdesk.client.domain.RevisionCheck;
import dev.discountdesk.client.domain.Service;
import dev.discountdesk.client.domain.Services;
import dev.discountdesk.client.persistence.DiscountFilter;
import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.CycleSummary;
import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.FlatValue;
import dev.discountdesk.contracts.value.Per;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.contracts.value.Track;
import dev.discountdesk.platform.Clocks;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Ids;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.junit.jupiter.api.BeforeEach;

/** Plays a validator and billing-service, for a client in a bill group of its own. */
abstract class GuardFixture {
    static final Duration DEADLINE = Duration.ofSeconds(20);
    static final Track LOYALTY = new Track(new ServiceCode("INTERNET"), new DiscountType("LOYALTY"));
    static final Period MARCH = new Period(LocalDate.of(2027, 3, 1), LocalDate.of(2027, 3, 31));
    static final RevisionCheck ALWAYS = RevisionCheck.NONE;

    @Inject
    DecisionStore store;

    @Inject
    FenceRows fence;

    @Inject
    Clients clients;

    @Inject
    DiscountQueries queries;

    @ConfigProperty(name = "quarkus.datasource.jdbc.url")
    String jdbcUrl;

    long revision;
    Client acme;

    @BeforeEach
    void readTheCalendarAndAClient() {
        // Agreeing with the fence leaves its rows alone to guard.
        revision =
                done(fence.compare(done(fence.compare(new CycleSummary(0, 0))))).revision();
        acme = newClient();
    }

    Client newClient() {
        return put(new ClientId(UUID.randomUUID().toString()), true, new BillGroupChoice(newGroup(), null));
    }

    static BillGroup newGroup() {
        return new BillGroup(UUID.randomUUID().toString());
    }

    Client put(ClientId id, boolean isEnabled, BillGroupChoice choice) {
        return done(putting(id, isEnabled, choice)).client();
    }

    Uni<Clients.Written> putting(ClientId id, boolean isEnabled, BillGroupChoice choice) {
        Services services = new Services(List.of(new Service(LOYALTY.service(), null, isEnabled)));
        return clients.put(id, new ClientProfile("Acme", null, Currency.getInstance("EUR"), services), choice, ALWAYS);
    }

    static Submission march(Client client) {
        return order(client, new OrderItem.Add(LOYALTY, new Terms(Percent.parse("10")), MARCH));
    }

    static Submission order(Client client, OrderItem... items) {
        return new Submission(Ids.next(), Ids.next(), 1, client.id(), List.of(items));
    }

    static Decisions.OfClient granting(Client asRead, Submission... submissions) {
        return deciding(
                asRead,
                Stream.of(submissions)
                        .map(submission -> Decisions.Decision.of(
                                submission, Verdict.on(submission, List.of(), Clocks.SYSTEM.instant())))
                        .toArray(Decisions.Decision[]::new));
    }

    static Decisions.OfClient deciding(Client asRead, Decisions.Decision... decisions) {
        return new Decisions.OfClient(asRead.id(), asRead.version(), List.of(decisions));
    }

    Uni<Decisions.Receipt> store(Decisions.OfClient... decisions) {
        return store.store(new Decisions(revision, List.of(decisions)), Formats.NEWEST);
    }

    Client reread(Client client) {
        return done(clients.find(client.id())).orElseThrow();
    }

    /** Grants the items to the client as it now stands. */
    Decisions.Receipt grant(Client client, OrderItem... items) {
        return done(store(granting(reread(client), order(client, items))));
    }

    static Track track(String service, String type) {
        return new Track(new ServiceCode(service), new DiscountType(type));
    }

    static OrderItem.Add tenPercent(Track track, Period days) {
        return new OrderItem.Add(track, new Terms(Percent.parse("10")), days);
    }

    static OrderItem.Add credit(Track track, Per per, LocalDate day) {
        return new OrderItem.Add(
                track, new Terms(new FlatValue(null, "50", "EUR", per.name()).toValue()), Period.of(day));
    }

    /** As a writer that knows none of the guards would store it. */
    static String insertOf(Client client, Track track, Period days) {
        return """
                insert into discount (client_id, service, type, from_day, to_day, id, percent, order_id)
                values ('%s', '%s', '%s', '%s', '%s', gen_random_uuid(), 5, gen_random_uuid())
                """.formatted(client.id(), track.service(), track.type(), days.from(), days.lastDay());
    }

    void commit(String... statements) throws SQLException {
        try (Connection connection = transaction(statements)) {
            connection.commit();
        }
    }

    Uni<List<Discount>> discounts(Client client) {
        return queries.discounts(new DiscountFilter(client.id(), null, null, null), new PageRequest<>(10, null))
                .map(Page::items);
    }

    List<Discount> discountsOf(Client client) {
        return done(discounts(client));
    }

    static <T> T done(Uni<T> work) {
        return work.await().atMost(DEADLINE);
    }

    Connection transaction(String... statements) throws SQLException {
        Connection connection = DriverManager.getConnection(jdbcUrl, "postgres", "unused");
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
        return connection;
    }

    void awaitWaitingLock(String kind) {
        awaitWaitingLock(kind, () -> false);
    }

    void awaitWaitingLock(String kind, BooleanSupplier hasGivenUp) {
        await().pollInterval(Duration.ofMillis(10)).atMost(DEADLINE).until(() -> {
            try (Connection connection = transaction();
                    ResultSet waiting = connection
                            .createStatement()
                            .executeQuery("select from pg_locks where not granted and " + kind)) {
                return waiting.next() || hasGivenUp.getAsBoolean();
            }
        });
    }
}
