package dev.discountdesk.platform.upload;

import dev.discountdesk.platform.problem.Fault;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.Request;
import dev.discountdesk.platform.request.RequestChecker;
import dev.discountdesk.spreadsheets.read.Row;
import dev.discountdesk.spreadsheets.read.RowFault;
import dev.discountdesk.spreadsheets.read.RowFaults;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks a file's row by the same rules as a JSON request, and reports the faults by row and column. */
@Singleton
public class RowChecker {
    private static final Pattern CAPITAL = Pattern.compile("(?=[A-Z])");

    private final RequestChecker checker;

    public RowChecker(RequestChecker checker) {
        this.checker = checker;
    }

    /**
     * Gives the row's command, or null after reporting all its faults.
     *
     * @param request the row's cells, in fields that are named after their columns
     */
    public <C> @Nullable C check(Row row, Request<C> request, RowFaults rowFaults) {
        row.faults().forEach(rowFaults::add);
        Faults faults = new Faults();
        C command = checker.check(request, faults);
        List<Fault.InBody> found = faults.all();
        for (Fault.InBody fault : found) {
            String field = fault.pointer().substring(fault.pointer().lastIndexOf('/') + 1);
            String column = CAPITAL.matcher(field).replaceAll(" ").toLowerCase(Locale.ROOT);
            if (!row.isUnreadable(column)) {
                String predicate = fault.detail().substring(field.length());
                boolean showsValue = fault.rejectedValue() == null || predicate.startsWith(" (");
                String seen = showsValue ? "" : " (" + fault.rejectedValue() + ")";
                rowFaults.add(row.advised(new RowFault(fault.code(), row.line(), column, column + seen + predicate)));
            }
        }
        return found.isEmpty() && row.faults().isEmpty() ? command : null;
    }
}
