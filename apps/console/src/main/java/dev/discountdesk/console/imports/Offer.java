package dev.discountdesk.console.imports;

import static dev.discountdesk.console.web.Fields.blankIfAbsent;

import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.OrderRequest;
import dev.discountdesk.console.api.Problem;
import dev.discountdesk.console.api.Query;
import dev.discountdesk.console.orders.ItemRow;
import dev.discountdesk.console.web.Fields;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One discount for many clients, as it was typed. It goes to the API as a file with one row for each client. */
record Offer(List<String> clients, ItemRow item, String reference, String reason) {

    /** The file is the console's own, so nothing in it is left to be guessed. */
    static final Query READING = Query.of("decimalMark", "POINT");

    static Offer read(Fields form) {
        List<String> clients = Pattern.compile("[\\s\\h,;]+")
                .splitAsStream(form.text("clients"))
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
        List<Fields> items = form.rows("items", "service");
        if (clients.isEmpty() || items.isEmpty()) {
            throw new ApiException(Problem.of(400, "No client is named", "Paste the ids of the clients first."));
        }
        return new Offer(clients, ItemRow.read(items.get(0)), form.text("reference"), form.text("reason"));
    }

    InputStream csv() {
        OrderRequest.Item add = item.add();
        Map<String, @Nullable Object> cells = new LinkedHashMap<>(add.terms().cells());
        cells.put("service", add.service());
        cells.put("type", add.type());
        cells.put("from", add.from());
        cells.put("to", add.to());
        cells.put("months", add.months());
        cells.put("reference", reference);
        cells.put("reason", reason);
        String rest = cells.values().stream().map(Offer::quoted).collect(Collectors.joining(",", ",", "\n"));
        StringBuilder file = new StringBuilder("client," + String.join(",", cells.keySet()) + "\n");
        clients.forEach(client -> file.append(quoted(client)).append(rest));
        return new ByteArrayInputStream(file.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static String quoted(@Nullable Object cell) {
        return '"' + blankIfAbsent(cell).replace("\"", "\"\"") + '"';
    }
}
