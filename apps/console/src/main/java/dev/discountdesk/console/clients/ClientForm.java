package dev.discountdesk.console.clients;

import static dev.discountdesk.console.web.Fields.absentIfBlank;
import static dev.discountdesk.console.web.Fields.blankIfAbsent;

import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.api.Pointer;
import dev.discountdesk.console.api.Problem;
import dev.discountdesk.console.api.Tagged;
import dev.discountdesk.console.web.Fields;
import dev.discountdesk.console.web.Remarks;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The client form as it was typed. It has an ETag once the client exists, and from then on no bill group. */
public record ClientForm(
        String id,
        String etag,
        String name,
        String email,
        String currency,
        String billGroup,
        String billedFrom,
        List<Row> services) {

    private static final Set<String> FIELDS = Set.of("id", "name", "email", "currency", "billGroup", "billedFrom");

    public record Row(String code, String name, boolean enabled) {

        static final Row EMPTY = new Row("", "", true);

        boolean blank() {
            return code.isEmpty() && name.isEmpty();
        }
    }

    static ClientForm empty() {
        return new ClientForm("", "", "", "", "", "", "", List.of(Row.EMPTY, Row.EMPTY));
    }

    static ClientForm of(Tagged<Client> stored) {
        Client client = stored.value();
        List<Row> rows = client.services().stream()
                .map(service -> new Row(service.code(), blankIfAbsent(service.name()), !service.disabled()))
                .toList();
        return new ClientForm(
                client.id(),
                stored.etag(),
                client.name(),
                blankIfAbsent(client.email()),
                client.currency(),
                "",
                "",
                rows);
    }

    static ClientForm read(Fields form) {
        List<Row> rows = form.rows("services", "code").stream()
                .map(row -> new Row(
                        row.text("code"), row.text("name"), !row.text("enabled").isEmpty()))
                .toList();
        return new ClientForm(
                form.text("id"),
                form.text("etag"),
                form.text("name"),
                form.text("email"),
                form.text("currency"),
                form.text("billGroup"),
                form.text("billedFrom"),
                rows);
    }

    public boolean creates() {
        return etag.isEmpty();
    }

    ClientForm withEmptyRow() {
        return with(Stream.concat(services.stream(), Stream.of(Row.EMPTY)).toList());
    }

    /** Once the blank rows are gone, a pointer's index is the row's index. */
    ClientForm withoutBlankRows() {
        return with(services.stream().filter(row -> !row.blank()).toList());
    }

    Client.Request request() {
        return new Client.Request(
                absentIfBlank(name),
                absentIfBlank(email),
                absentIfBlank(currency.toUpperCase(Locale.ROOT)),
                services.stream()
                        .map(row -> new Client.Service(row.code(), absentIfBlank(row.name()), row.enabled()))
                        .toList(),
                absentIfBlank(billGroup),
                absentIfBlank(billedFrom));
    }

    /** Puts each fault of a refusal beside its field. */
    static Remarks remarksOn(Problem refusal) {
        Remarks remarks = new Remarks();
        for (Problem.Fault fault : refusal.errors()) {
            remarks.add(placeOf(Pointer.parse(fault.pointer())), Remarks.Remark.error(fault.detail()));
        }
        if (refusal.errors().isEmpty()) {
            remarks.add(
                    refusal.hasCode("EMAIL_TAKEN") ? "email" : Remarks.WHOLE_FORM,
                    Remarks.Remark.error(refusal.message()));
        }
        return remarks;
    }

    private static String placeOf(Pointer pointer) {
        return pointer.element("services")
                .map(row -> Remarks.place(row, "service"))
                .orElse(FIELDS.contains(pointer.lastStep()) ? pointer.lastStep() : Remarks.WHOLE_FORM);
    }

    private ClientForm with(List<Row> rows) {
        return new ClientForm(id, etag, name, email, currency, billGroup, billedFrom, rows);
    }
}
