package dev.discountdesk.systemtests.upgrade;

import static dev.discountdesk.testing.Orders.amount;
import static dev.discountdesk.testing.Orders.end;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.upgrade.Exchange.Call;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Stores a little of everything through the release's API, and lists the calls that read it back. */
final class SettledData {
    static final String ACME = "ACME";
    static final String TOKYO = "0042.tokyo";

    /** The client of all unfinished work, so that the others' lists stay as they are. */
    static final String BUSY = "BUSY";

    /** The client that has what came with 1.1.0. It is never in DEFAULT. */
    static final String GLOBEX = "GLOBEX";

    private static final String KEY = "Idempotency-Key";

    private final Api api;
    private final List<Call> reads = new ArrayList<>();

    SettledData(Api api) {
        this.api = api;
    }

    List<Call> store(Release release) {
        List<String> clients = new ArrayList<>(List.of(ACME, TOKYO));
        if (release.hasGroupsAndNotifications()) {
            clients.add(GLOBEX);
            new GroupsAndApprovals(api).store().forEach(path -> reads.add(Call.get(path)));
        }
        storeClients();
        storeDiscounts();
        storeCycles();
        storeRefusedOrdersAndDrafts();
        storeImport();
        for (String client : clients) {
            readPages(Api.DISCOUNTS + "?limit=2&clientId=" + client);
            reads.add(Call.get(Api.DISCOUNTS + "?clientId=" + client).with("Accept", "text/csv"));
            readPages(Api.ORDERS + "?limit=3&clientId=" + client);
            for (JsonNode order : api.all(Api.ORDERS + "?clientId=" + client)) {
                reads.add(Call.get(Api.ORDERS + "/" + order.get("id").asText()));
                readPages(Api.ORDERS + "/" + order.get("id").asText() + "/history?limit=3");
            }
        }
        readPages(Api.ORDERS + "?reference=TICKET-4812");
        readPages(Api.ORDERS + "?state=INVALID&clientId=" + ACME);
        return reads;
    }

    private void storeClients() {
        api.put(Api.CLIENTS + "/" + ACME, acme("{\"code\": \"FAX\"},")).expect(201);
        Call put = Call.of("PUT", Api.CLIENTS + "/" + ACME, acme(""));
        reads.add(put.with("If-Match", put.send(api).expect(200).header("ETag")));
        Call.of("POST", Api.CLIENTS + "/import", "client,name,currency,service\n" + TOKYO + ",東京 Télécom,JPY,光 FIBRE\n")
                .send(api)
                .expect(200);
        api.createClient(BUSY, "EUR", "INTERNET", "TV");

        reads.add(Call.of("PUT", Api.CLIENTS + "/COPY", acme("")));
        Stream.of(ACME, TOKYO).forEach(client -> reads.add(Call.get(Api.CLIENTS + "/" + client)));
        readPages(Api.CLIENTS + "?limit=2");
        Stream.of("télécom", "BILLING@ACME", "0042")
                .forEach(words -> readPages(Api.CLIENTS + "?q=" + Api.encode(words)));
    }

    private static JsonNode acme(String moreServices) {
        return Json.parse("""
                {"name": "Acme \\"Ltd\\"", "email": "Billing@acme.example", "currency": "EUR",
                 "services": [%s {"code": "INTERNET", "name": "Fibre 500"}, {"code": "TV"}]}""".formatted(moreServices));
    }

    private void storeDiscounts() {
        JsonNode first = order(
                        ACME,
                        percent("INTERNET", "LOYALTY", "12.5", "2026-12-01", null),
                        percent("INTERNET", "STAFF", "33.3333", "2027-01-10", "2027-01-20"),
                        amount("TV", "WELCOME", "5.00", "EUR", "2027-01-15", "2027-08-31"),
                        percent("TV", "TRIAL", "100", "2027-09-01", "2027-09-30"))
                .put("reference", "TICKET-4812")
                .put("reason", "Retention offer");
        Call create =
                Call.of("POST", Api.ORDERS, first).with(KEY, "first order").with("Prefer", "wait=30");
        api.awaitVerdict(create.send(api).expect(201, 202).at("/id"));
        reads.add(create);
        reads.add(Call.of("POST", Api.ORDERS, order(ACME, end("TV", "TRIAL", "2027-09-01")))
                .with(KEY, "first order"));

        api.decide(order(
                ACME,
                end("INTERNET", "LOYALTY", "2027-07-01"),
                end("TV", "TRIAL", "2027-09-01"),
                percent("INTERNET", "LOYALTY", "15", "2027-07-01", null)));
        api.decide(order(TOKYO, amount("光 FIBRE", "WELCOME", "275", "JPY", "2027-01-01", null)));
    }

    private void storeCycles() {
        String january = Api.CYCLES + "/"
                + api.recordCycle("2027-01-01", "2027-01-31").get("id").asText();
        String february = Api.CYCLES + "/"
                + api.recordCycle("2027-02-01", "2027-02-28").get("id").asText();
        api.post(february + "/void", Map.of("reason", "The bill run was cancelled"))
                .expect(200);

        Stream.of(january, february, february + "/discounts").forEach(path -> reads.add(Call.get(path)));
        readPages(january + "/discounts?limit=2");
        reads.add(Call.get(january + "/discounts").with("Accept", "text/csv"));
        reads.add(Call.of(
                "POST", Api.CYCLES, Json.object().put("from", "2027-01-01").put("to", "2027-01-31")));
        reads.add(Call.of("POST", january + "/pricing", Json.parse("""
                {"charges": [{"clientId": "ACME", "service": "INTERNET", "amount": "49.99", "currency": "EUR"},
                             {"clientId": "ACME", "service": "TV", "amount": "4.00", "currency": "EUR"},
                             {"clientId": "ACME", "service": "FAX", "amount": "1.00", "currency": "EUR"},
                             {"clientId": "0042.tokyo", "service": "光 FIBRE", "amount": "5000", "currency": "JPY"}]}""")));
    }

    private void storeRefusedOrdersAndDrafts() {
        JsonNode late = order(
                ACME,
                percent("INTERNET", "LOYALTY", "20", "2027-01-15", "2027-03-31"),
                percent("FAX", "LOYALTY", "5", "2028-01-01", null));
        api.decide(late);
        String edited = Api.ORDERS + "/" + api.decide(late).get("id").asText();
        api.put(
                        edited,
                        order(ACME, percent("TV", "EDITED", "20", "2028-01-01", "2028-03-31"))
                                .put("reference", "EDITED"))
                .expect(200);

        Call save = Call.of(
                "POST",
                Api.ORDERS + "?submit=false",
                order(ACME, percent("TV", "SAVED", "5", "2028-01-01", null)).put("reference", "SAVED"));
        save.with(KEY, "saved").send(api).expect(201);
        api.delete(Api.ORDERS + "/" + save.with(KEY, "discarded").send(api).at("/id"))
                .expect(204);
        reads.add(save.with(KEY, "saved"));
        reads.add(save.with(KEY, "discarded"));
    }

    private void storeImport() {
        Call upload = Call.of("POST", Api.ORDERS + "/import", """
                client,service,type,percent,from,to,reference,notes
                ACME,TV,IMPORTED,10,2029-01-01,2029-06-30,SPRING,first
                ACME,INTERNET,IMPORTED,10,2029-01-01,2029-06-30,SPRING,second
                ACME,TV,IMPORTED,10,2029-06-01,2029-12-31,,overlaps the first
                """).with(KEY, "import");
        String id = upload.send(api).expect(202).at("/id");
        Call progress = Call.get(Api.ORDERS + "/imports/" + id);
        assertThat(progress.with("Prefer", "wait=30").send(api).at("/pending")).isEqualTo("0");
        reads.addAll(List.of(upload, progress, Call.get(progress.path() + "/result")));
        readPages(Api.ORDERS + "?importId=" + id);
    }

    /** The later pages are asked for with the release's cursors. */
    private void readPages(String firstPage) {
        Call call = Call.get(firstPage);
        reads.add(call);
        for (JsonNode page = call.send(api).expect(200).json();
                page.hasNonNull("next");
                page = call.send(api).expect(200).json()) {
            call = Call.get(firstPage + "&after=" + Api.encode(page.get("next").asText()));
            reads.add(call);
        }
    }
}
