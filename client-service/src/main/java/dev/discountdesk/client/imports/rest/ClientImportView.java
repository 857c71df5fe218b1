package dev.discountdesk.client.imports.rest;

import dev.discountdesk.client.imports.application.ClientChange;
import dev.discountdesk.client.imports.application.ClientFile;
import dev.discountdesk.client.imports.application.ClientRow;
import dev.discountdesk.client.imports.application.ImportResult;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.spreadsheets.read.Notice;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The answer to a client file. Only a preview has {@code changes} and a {@code sample}. */
record ClientImportView(
        int created,
        int updated,
        int changed,
        List<String> ignoredColumns,
        List<Notice> notices,
        @Nullable List<ClientChange> changes,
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
            @Nullable LocalDate billedFrom,
            @Nullable Boolean enabled) {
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
                    row.billGroup().from(),
                    row.enabled());
        }
    }

    static ClientImportView of(ImportResult result, ClientFile file, boolean isPreview) {
        return new ClientImportView(
                result.created(),
                result.updated(),
                result.changed(),
                file.ignoredColumns(),
                Stream.concat(file.notices().stream(), result.notices().stream())
                        .toList(),
                isPreview ? result.changes() : null,
                isPreview ? file.sample().stream().map(SampleRow::of).toList() : null);
    }
}
