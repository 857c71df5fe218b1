package dev.discountdesk.client.imports.rest;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.client.imports.application.ClientEntry;
import dev.discountdesk.client.imports.application.ClientFile;
import dev.discountdesk.client.imports.application.ClientRow;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.upload.RowChecker;
import dev.discountdesk.platform.upload.Upload;
import dev.discountdesk.spreadsheets.read.Column;
import dev.discountdesk.spreadsheets.read.CommonColumns;
import dev.discountdesk.spreadsheets.read.Row;
import dev.discountdesk.spreadsheets.read.RowFaults;
import dev.discountdesk.spreadsheets.read.Table;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads a file with one row for each service of each client. */
@Singleton
class ClientFileReader {
    private static final Column CLIENT = CommonColumns.CLIENT;
    private static final Column NAME = Column.required("name", Column.Kind.TEXT, "client name", "customer name");
    private static final Column CURRENCY = CommonColumns.CURRENCY;
    private static final Column EMAIL = Column.optional("email", Column.Kind.TEXT, "email address")
            .withFallbacks("customer email", "client email", "customer email address", "client email address");
    private static final Column SERVICE = CommonColumns.SERVICE.asOptional();
    private static final Column SERVICE_NAME = Column.optional("service name", Column.Kind.TEXT);
    private static final Column BILL_GROUP = Column.optional("bill group", Column.Kind.TEXT, "billing group");
    private static final Column BILLED_FROM = Column.optional("billed from", Column.Kind.DATE);
    private static final Column ENABLED = Column.optional("enabled", Column.Kind.TEXT, "service enabled");
    private static final List<Column> COLUMNS =
            List.of(CLIENT, NAME, CURRENCY, EMAIL, SERVICE, SERVICE_NAME, BILL_GROUP, BILLED_FROM, ENABLED);

    private final RowChecker checker;

    ClientFileReader(RowChecker checker) {
        this.checker = checker;
    }

    ClientFile read(Upload upload) {
        Table table = upload.table(COLUMNS);
        RowFaults faults = new RowFaults();
        Map<ClientId, ClientEntry> entries = new TreeMap<>();
        Set<String> withBadRows = new HashSet<>();
        List<ClientFile.Line> sample = new ArrayList<>();
        RepeatedServices repeats = new RepeatedServices();
        for (Row row : table) {
            ClientRow checked = checker.check(row, request(row), faults);
            if (checked == null) {
                withBadRows.add(requireNonNullElse(row.get(CLIENT), ""));
            } else {
                ClientEntry entry = entries.computeIfAbsent(checked.client(), id -> new ClientEntry(id, row.line()));
                repeats.see(checked, row.line(), entry);
                entry.add(checked, row.line(), faults);
                if (sample.size() < Table.SAMPLE_ROWS) {
                    sample.add(new ClientFile.Line(row.line(), checked));
                }
            }
        }
        // What is left of such a client might seem to lack what its bad row holds.
        entries.keySet().removeIf(id -> withBadRows.contains(id.value()));
        return new ClientFile(
                List.copyOf(entries.values()),
                faults,
                table.ignoredColumns(),
                Stream.concat(table.notices().stream(), repeats.notice().stream())
                        .toList(),
                sample);
    }

    private static ClientRowRequest request(Row row) {
        return new ClientRowRequest(
                row.valueOrText(CLIENT),
                row.valueOrText(NAME),
                row.valueOrText(CURRENCY),
                row.valueOrText(EMAIL),
                row.valueOrText(SERVICE),
                row.valueOrText(SERVICE_NAME),
                row.valueOrText(BILL_GROUP),
                row.valueOrText(BILLED_FROM),
                row.valueOrText(ENABLED));
    }
}
