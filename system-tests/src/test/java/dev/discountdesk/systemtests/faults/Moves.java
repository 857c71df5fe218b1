package dev.discountdesk.systemtests.faults;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** Moves clients between the bill groups, from days around the one that is being billed. */
final class Moves {
    private final Api api;
    private final Caller caller;
    private final List<BillingHistory.Move> accepted = new CopyOnWriteArrayList<>();
    private final AtomicInteger refused = new AtomicInteger();

    Moves(Api api, Caller caller) {
        this.api = api;
        this.caller = caller;
    }

    /** On the shared stack nobody can leave DEFAULT, since other tests have locked cycles of it in later years. */
    String newClientOutsideDefault() {
        String client = Api.uniqueId();
        String group = BillRuns.GROUPS.get(1);
        api.request("PUT", Api.CLIENTS + "/" + client)
                .json(Api.profile(client, "EUR", "INTERNET", "TV").put("billGroup", group))
                .send()
                .expect(201);
        accepted.add(new BillingHistory.Move(client, group, LocalDate.MIN));
        return client;
    }

    /** One at a time, so that the order of the accepted ones is known. */
    void move(String client, Random random) {
        String group = BillRuns.GROUPS.get(random.nextInt(BillRuns.GROUPS.size()));
        LocalDate from = BillRuns.firstUnbilledDay().plusDays(random.nextInt(-3, 5));
        ObjectNode profile = Api.profile(client, "EUR", "INTERNET", "TV")
                .put("billGroup", group)
                .put("billedFrom", from.toString());
        Response answer =
                caller.insist(api.request("PUT", Api.CLIENTS + "/" + client).json(profile), "BILL_GROUP_FROZEN");
        if (answer.status() == 200) {
            accepted.add(new BillingHistory.Move(client, group, from));
        } else {
            refused.incrementAndGet();
        }
    }

    List<BillingHistory.Move> accepted() {
        return List.copyOf(accepted);
    }

    int refused() {
        return refused.get();
    }
}
