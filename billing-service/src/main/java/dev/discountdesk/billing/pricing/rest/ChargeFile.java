package dev.discountdesk.billing.pricing.rest;

import dev.discountdesk.platform.request.Request;
import dev.discountdesk.platform.upload.NoticeHeader;
import dev.discountdesk.platform.upload.RowChecker;
import dev.discountdesk.spreadsheets.read.Notice;
import dev.discountdesk.spreadsheets.read.Row;
import dev.discountdesk.spreadsheets.read.RowFaults;
import dev.discountdesk.spreadsheets.read.Table;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/** The charges of a file, and for each the line on which a person sees it. */
public record ChargeFile<C>(List<C> charges, List<Integer> rows, List<String> ignoredColumns, List<Notice> notices) {
    private static final Pattern FILE_TYPE = Pattern.compile(
            "(?i)(text/(csv|tab-separated-values)|application/(csv|octet-stream|vnd\\.ms-excel|vnd\\.openxmlformats-.*))\\s*(;.*)?");

    /** Whether the request's body is a file rather than JSON. */
    public static boolean isSent(RoutingContext http) {
        String type = http.request().getHeader(HttpHeaders.CONTENT_TYPE);
        return type != null && FILE_TYPE.matcher(type).matches();
    }

    /**
     * Refuses the file whole if any row is malformed.
     *
     * @param request gives a row's cells, and is told how many charges came before it
     */
    public static <C> ChargeFile<C> read(
            Table table, RowChecker checker, BiFunction<Row, Integer, Request<C>> request) {
        RowFaults faults = new RowFaults();
        List<C> charges = new ArrayList<>();
        List<Integer> rows = new ArrayList<>();
        for (Row row : table) {
            C charge = checker.check(row, request.apply(row, charges.size()), faults);
            if (charge != null) {
                charges.add(charge);
                rows.add(row.line());
            }
        }
        faults.refuseIfAny();
        return new ChargeFile<>(charges, rows, table.ignoredColumns(), table.notices());
    }

    public void nameNotices(RoutingContext http) {
        NoticeHeader.put(http, notices.stream().map(Notice::code));
    }

    /** All that an answer needs of the file. A slow reader would otherwise keep the charges in memory. */
    public ChargeFile<C> withoutCharges() {
        return new ChargeFile<>(List.of(), rows, ignoredColumns, notices);
    }
}
