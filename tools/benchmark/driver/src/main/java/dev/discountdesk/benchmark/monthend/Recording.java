package dev.discountdesk.benchmark.monthend;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.discountdesk.benchmark.Progress;
import dev.discountdesk.benchmark.load.Line;
import dev.discountdesk.benchmark.report.Ratio;
import dev.discountdesk.benchmark.rig.Script;
import dev.discountdesk.benchmark.rig.Stack;
import java.io.IOException;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Records a month's charges and reads their totals, beside plain SQL that does the same in one database. */
final class Recording {
    private static final String CHARGES = "/api/v1/charges";
    private static final YearMonth JANUARY = YearMonth.of(2027, 1);
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private final Stack stack;
    private final int clients;
    private final List<String> cycles = new ArrayList<>();
    private YearMonth lastBilled = JANUARY;
    private String invoices = "INV";

    Recording(Stack stack, int clients) throws SQLException {
        this.stack = stack;
        this.clients = clients;
        stack.postgres().execute("clients", Script.read("month-end/plain-tables"));
    }

    /** Each round bills another month, since an amount is given once. The clients have discounts for four. */
    Ratio.Figures recordNextMonth() throws IOException, InterruptedException {
        YearMonth month = lastBilled.plusMonths(1);
        lastBilled = month;
        cycles.add(MonthEnd.lock(stack, month));
        List<Charges> calls = Charges.forClients(clients);
        double seconds = 0;
        try (Line line = new Line(stack.frontDoorPort())) {
            for (Charges call : calls) {
                String body = call.json(invoices, month);
                long start = System.nanoTime();
                String answer =
                        line.send("POST " + CHARGES, MonthEnd.JSON, body).bodyIf(200);
                seconds += MonthEnd.secondsSince(start);
                call.check(answer);
            }
        }
        String script =
                calls.stream().map(call -> call.recordingSql(invoices, month)).collect(Collectors.joining());
        return new Ratio.Figures(seconds, Psql.seconds(stack.postgres(), script, clients));
    }

    /** Stores ten lines for each client, counting those so far. Their months are voided, so that they can be billed again. */
    void growTenfold() throws IOException, SQLException {
        Progress.say("Loading lines, up to " + 10 * clients + ".");
        String earlier = Script.read("month-end/earlier-lines")
                .replace(":cycle", MonthEnd.lock(stack, JANUARY))
                .replace(":clients", Integer.toString(clients));
        stack.postgres().execute("billing", earlier.repeat(10 - cycles.size()), "vacuum (analyze)", "checkpoint");
        try (Line line = new Line(stack.frontDoorPort())) {
            for (String cycle : cycles) {
                line.send(
                                "POST " + MonthEnd.CYCLES + "/" + cycle + "/void",
                                MonthEnd.JSON,
                                "{\"reason\":\"Benchmark\"}")
                        .bodyIf(200);
            }
        }
        lastBilled = JANUARY;
        invoices = "INV-NEW";
    }

    Ratio.Figures totalsByType() throws IOException, InterruptedException {
        String days = "from=" + lastBilled.atDay(1) + "&to=" + lastBilled.atEndOfMonth();
        try (Line line = new Line(stack.frontDoorPort())) {
            long start = System.nanoTime();
            String answer = line.send("GET " + CHARGES + "/totals?by=type&" + days, "", "")
                    .bodyIf(200);
            double seconds = MonthEnd.secondsSince(start);
            checkTotal(MAPPER.readTree(answer).required("items"));
            String groupBy = "select type, currency, sum(part.amount) from plain_part part join plain_line line"
                    + " on line.number = part.line where from_day = '" + lastBilled.atDay(1) + "' group by 1, 2;";
            return new Ratio.Figures(seconds, Psql.seconds(stack.postgres(), groupBy, 1));
        }
    }

    private void checkTotal(JsonNode rows) {
        BigDecimal expected = BigDecimal.valueOf(
                IntStream.range(0, clients).map(Charges::discountOf).sum());
        if (rows.size() != 1 || new BigDecimal(rows.at("/0/discount").asText()).compareTo(expected) != 0) {
            throw new IllegalStateException("The month should have cost " + expected + ", and the totals are " + rows);
        }
    }
}
