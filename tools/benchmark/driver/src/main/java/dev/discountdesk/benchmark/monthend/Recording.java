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
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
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
    Ratio.Figures recordNextMonth(int callers) throws IOException, InterruptedException {
        YearMonth month = lastBilled.plusMonths(1);
        lastBilled = month;
        cycles.add(MonthEnd.lock(stack, month));
        List<Charges> calls = Charges.forClients(clients);
        List<String> bodies =
                calls.stream().map(call -> call.json(invoices, month)).toList();
        long start = System.nanoTime();
        String[] answers = send(bodies, callers);
        double seconds = MonthEnd.secondsSince(start);
        for (int index = 0; index < calls.size(); index++) {
            calls.get(index).check(answers[index]);
        }
        String script =
                calls.stream().map(call -> call.recordingSql(invoices, month)).collect(Collectors.joining());
        return new Ratio.Figures(seconds, Psql.seconds(stack.postgres(), script, clients));
    }

    /** Each caller sends its next call when it has the answer to its last. */
    private String[] send(List<String> bodies, int callers) throws IOException, InterruptedException {
        String[] answers = new String[bodies.size()];
        AtomicInteger next = new AtomicInteger();
        Callable<String[]> caller = () -> {
            try (Line line = new Line(stack.frontDoorPort())) {
                for (int index = next.getAndIncrement(); index < answers.length; index = next.getAndIncrement()) {
                    answers[index] = line.send("POST " + CHARGES, MonthEnd.JSON, bodies.get(index))
                            .bodyIf(200);
                }
            }
            return answers;
        };
        ExecutorService threads = Executors.newFixedThreadPool(callers);
        try {
            for (Future<String[]> sent : threads.invokeAll(Collections.nCopies(callers, caller))) {
                sent.get();
            }
            return answers;
        } catch (ExecutionException failed) {
            throw new IOException(failed);
        } finally {
            threads.shutdown();
        }
    }

    /** Stores ten lines for each client, counting those so far. */
    void growTenfold() throws SQLException, IOException {
        Progress.say("Loading lines, up to " + 10 * clients + ".");
        String earlier = Script.read("month-end/earlier-lines")
                .replace(":cycle", MonthEnd.lock(stack, JANUARY))
                .replace(":clients", Integer.toString(clients));
        stack.postgres().execute("billing", earlier.repeat(10 - cycles.size()), "vacuum (analyze)", "checkpoint");
    }

    /** Voids the months so far, so that they can be billed again, under other ids. */
    void startOver(String otherInvoices) throws IOException {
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
        invoices = otherInvoices;
        cycles.clear();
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
