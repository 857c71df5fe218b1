package dev.discountdesk.spreadsheets.read;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with a file.
 *
 * @param row the line that a person sees, from 1; 1 too for a fault of the whole file
 * @param column null where no single column is to blame
 * @param parameters those that the detail advises
 */
public record RowFault(String code, int row, @Nullable String column, String detail, List<String> parameters) {
    public RowFault(String code, int row, @Nullable String column, String detail, String... parameters) {
        this(code, row, column, detail, List.of(parameters));
    }

    /** With a further sentence, which names this parameter. */
    RowFault advising(String parameter, String advice) {
        List<String> named = Stream.concat(parameters.stream(), Stream.of(parameter))
                .distinct()
                .toList();
        return new RowFault(code, row, column, detail + " " + advice, named);
    }
}
