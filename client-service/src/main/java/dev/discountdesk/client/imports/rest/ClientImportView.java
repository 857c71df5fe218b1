package dev.discountdesk.client.imports.rest;

import dev.discountdesk.client.imports.application.ClientFile;
import dev.discountdesk.client.imports.application.ClientImports;
import dev.discountdesk.client.imports.application.ClientRow;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.spreadsheets.read.Notice;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer to a client file. Only a preview has a {@code sample}. */
record ClientImportView(
        int created,
        int updated,
        List<String> ignoredColumns,
        List<Notice> notices,
        @Nullable List<SampleRow> sample) {
    /** A row as it was understood. */
    record SampleRow(
            int row,
            ClientId client,
            @Nullable String name,
            @Nullable String currency,
            @Nullable String email,
            @Nullable ServiceCode service,
            @Nullable String serviceName,
            @Nullable BillGroup billGroup,
            @Nullable LocalDate billedFrom) {
        static SampleRow of(ClientFile.Line line) {
            ClientRow row = line.row();
            Currency currency = row.currency();
            return new SampleRow(
                    line.number(),
                    row.client(),
                    row.name(),
                    currency == null ? null : currency.getCurrencyCode(),
                    row.email(),
                    row.service(),
                    row.serviceName(),
                    row.billGroup().group(),
                    row.billGroup().from());
        }
    }

    static ClientImportView stored(ClientImports.Result result, ClientFile file) {
        return new ClientImportView(result.created(), result.updated(), file.ignoredColumns(), file.notices(), null);
    }

    static ClientImportView previewed(ClientImports.Result result, ClientFile file) {
        List<SampleRow> sample = file.sample().stream().map(SampleRow::of).toList();
        return new ClientImportView(result.created(), result.updated(), file.ignoredColumns(), file.notices(), sample);
    }
}
