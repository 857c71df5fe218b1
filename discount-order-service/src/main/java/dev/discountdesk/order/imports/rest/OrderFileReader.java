package dev.discountdesk.order.imports.rest;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.order.imports.domain.Correction;
import dev.discountdesk.order.imports.domain.FileNotice;
import dev.discountdesk.order.imports.domain.OrderFile;
import dev.discountdesk.platform.upload.RowChecker;
import dev.discountdesk.platform.upload.Upload;
import dev.discountdesk.spreadsheets.read.Row;
import dev.discountdesk.spreadsheets.read.RowFaults;
import dev.discountdesk.spreadsheets.read.Table;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a file with one row for each item, and refuses it whole if any row is malformed. */
@Singleton
class OrderFileReader {
    private static final Pattern DEALT_WITH = Pattern.compile("VALIDATED|DRAFT|WITHDRAWN", Pattern.CASE_INSENSITIVE);

    private final RowChecker checker;

    OrderFileReader(RowChecker checker) {
        this.checker = checker;
    }

    OrderFile read(Upload upload) {
        Table table = upload.table(OrderColumns.ALL);
        OrderHeadings.askAboutUnknown(table);
        List<Correction> corrections = new ArrayList<>();
        RowFaults faults = new RowFaults();
        RowGrouping grouping = new RowGrouping(faults);
        int skipped = 0;
        for (Row row : table) {
            if (DEALT_WITH
                    .matcher(requireNonNullElse(row.get(OrderColumns.STATE), ""))
                    .matches()) {
                skipped++;
                continue;
            }
            OrderHeadings.requireColumnsFor(row, table);
            OrderContent content = checker.check(row, OrderRowRequest.of(row), faults);
            if (content != null) {
                RowDuration.faultOf(row, content.items().get(0)).ifPresent(faults::add);
                grouping.add(content, row.line());
                Correction.of(row.line(), row.get(OrderColumns.ORDER_ID), content)
                        .ifPresent(corrections::add);
            }
        }
        faults.refuseIfAny();
        List<FileNotice> notices = table.notices().stream()
                .map(notice -> new FileNotice(notice.code(), notice.detail(), notice.row(), notice.column()))
                .toList();
        return new OrderFile(grouping.orders(), skipped, table.ignoredColumns(), notices, corrections, upload.digest());
    }
}
