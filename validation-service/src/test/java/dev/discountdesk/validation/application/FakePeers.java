package dev.discountdesk.validation.application;

import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.internal.PolicyInForce;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.contracts.value.Track;
import dev.discountdesk.platform.async.UnavailableException;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.testing.StubService;
import io.smallrye.mutiny.Uni;
import java.time.LocalDate;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** client-service and billing-service in memory. Every client exists and has INTERNET. A test sets the faults. */
public final class FakePeers implements ClientService, BillingService {
    private static final Track LOYALTY = new Track(new ServiceCode("INTERNET"), new DiscountType("LOYALTY"));

    final Set<ClientId> locked = ConcurrentHashMap.newKeySet();
    final Set<UUID> unstorable = ConcurrentHashMap.newKeySet();
    final AtomicInteger failingReads = new AtomicInteger();
    final List<Integer> clientsPerRead = new CopyOnWriteArrayList<>();
    final List<UUID> stored = new CopyOnWriteArrayList<>();
    final Set<ClientId> failing = ConcurrentHashMap.newKeySet();
    final Set<ClientId> hanging = ConcurrentHashMap.newKeySet();
    final Set<ClientId> crashing = ConcurrentHashMap.newKeySet();
    final AtomicInteger faultyReads = new AtomicInteger();
    private final List<BillCalendar.Cycle> cycles = new CopyOnWriteArrayList<>();
    private int placesTaken;
    PolicyInForce policy = PolicyInForce.EMPTY;
    int knownFormat = Formats.NEWEST;
    final List<Integer> storedFormats = new CopyOnWriteArrayList<>();
    int clientsThatFitOneRead = Integer.MAX_VALUE;
    BillCalendar.@Nullable Cycle cycleOnlyInFence;

    /** Ten percent on that day of January 2027. */
    public static Submission order(String client, int day) {
        LocalDate date = LocalDate.of(2027, 1, day);
        OrderItem item = new OrderItem.Add(LOYALTY, new Terms(Percent.parse("10")), new Period(date, date));
        return new Submission(UUID.randomUUID(), UUID.randomUUID(), 1, new ClientId(client), List.of(item));
    }

    /** Lets the stub answer as these fakes do. */
    public void serveOn(StubService stub) {
        stub.on("POST /internal/snapshots", call -> answer(snapshot(Json.read(call.body(), Snapshot.Request.class))));
        stub.on("POST /internal/decisions", call -> answer(store(Json.read(call.body(), Decisions.class))));
        stub.on(
                "POST /internal/calendar",
                call -> answer(calendar(Json.read(call.body(), BillCalendar.Request.class))));
    }

    public void recordCycle(Period period) {
        cycles.add(new BillCalendar.Cycle(UUID.randomUUID(), period));
    }

    public List<UUID> storedSubmissions() {
        return stored;
    }

    @Override
    public Uni<Snapshot> snapshot(Snapshot.Request request) {
        if (failingReads.getAndDecrement() > 0) {
            return Uni.createFrom().failure(new UnavailableException("client-service is out"));
        }
        if (asksFor(request, crashing)) {
            failingReads.set(1);
        }
        if (asksFor(request, crashing) || asksFor(request, failing)) {
            faultyReads.incrementAndGet();
            return Uni.createFrom().failure(new IllegalStateException("A fault that nobody has found yet"));
        }
        if (asksFor(request, hanging)) {
            return Uni.createFrom().nothing();
        }
        clientsPerRead.add(request.clients().size());
        boolean isCut = request.clients().size() > clientsThatFitOneRead;
        List<ClientFacts> clients = request.clients().stream()
                .map(query -> new ClientFacts(
                        query.clientId(),
                        1,
                        Currency.getInstance("EUR"),
                        Set.of(LOYALTY.service()),
                        Set.of(),
                        List.of(),
                        BillGroupHistory.ALWAYS_DEFAULT,
                        isCut ? Set.copyOf(query.reaches()) : Set.of()))
                .toList();
        boolean knowsPolicy = Objects.equals(request.policyRevision(), policy.revision());
        return Uni.createFrom()
                .item(new Snapshot(
                        clients,
                        List.of(),
                        knowsPolicy ? null : policy,
                        List.of(new Snapshot.PlacesTaken(LOYALTY.type(), placesTaken)),
                        null,
                        knownFormat));
    }

    @Override
    public Uni<Decisions.Receipt> store(Decisions decisions) {
        storedFormats.add(decisions.knownFormat(Formats.NEWEST));
        Set<ClientId> stale = new HashSet<>();
        Set<ClientId> refused = new HashSet<>();
        Set<BillCalendar.Cycle> hit = new HashSet<>();
        for (Decisions.OfClient client : decisions.clients()) {
            if (locked.contains(client.clientId()) || (!client.soldOut().isEmpty() && placesTaken == 0)) {
                stale.add(client.clientId());
            } else if (cycleOnlyInFence != null && !client.toCarryOut().isEmpty()) {
                stale.add(client.clientId());
                hit.add(cycleOnlyInFence);
            } else if (client.toCarryOut().stream().anyMatch(order -> unstorable.contains(order.submissionId()))) {
                refused.add(client.clientId());
            } else {
                placesTaken += client.placeFree().size();
                client.decisions().forEach(each -> stored.add(each.verdict().submissionId()));
            }
        }
        return Uni.createFrom().item(new Decisions.Receipt(0, stale, refused, hit));
    }

    @Override
    public Uni<BillCalendar> calendar(BillCalendar.Request request) {
        return Uni.createFrom()
                .item(new BillCalendar(
                        0,
                        cycles.stream()
                                .filter(cycle -> request.days().stream()
                                        .anyMatch(days -> days.period().overlaps(cycle.period())))
                                .toList()));
    }

    @Override
    public Uni<BillCalendar> defaultCalendar() {
        return Uni.createFrom().item(new BillCalendar(0, cycles));
    }

    private static boolean asksFor(Snapshot.Request request, Set<ClientId> clients) {
        return request.clients().stream().map(ClientQuery::clientId).anyMatch(clients::contains);
    }

    private static StubService.Answer answer(Uni<?> result) {
        return StubService.Answer.ok(Json.write(result.await().indefinitely()));
    }
}
