package dev.discountdesk.benchmark.monthend;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.discountdesk.benchmark.Progress;
import dev.discountdesk.benchmark.load.Line;
import dev.discountdesk.benchmark.load.Sample;
import dev.discountdesk.benchmark.report.Ratio;
import dev.discountdesk.benchmark.rig.Stack;
import java.io.IOException;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The bulk work for many clients, through the front door: pricing, statements, recording, a launch and searches. */
public final class MonthEnd {
    static final String JSON = "Content-Type: application/json\r\n";

    static final String CYCLES = "/api/v1/bill-cycles";
    private static final String CLIENTS = "GET /api/v1/clients";
    private static final int SEARCHES_PER_ROUND = 100;
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private final Stack stack;
    private final int clients;

    private interface Trial {
        Ratio.Figures run() throws IOException, InterruptedException, SQLException;
    }

    public MonthEnd(Stack stack, int clients) {
        this.stack = stack;
        this.clients = clients;
    }

    /** Gives the report. The clients must be {@linkplain Population stored} already. */
    public String run(int rounds) throws IOException, InterruptedException, SQLException {
        String cycle = CYCLES + "/" + lock(stack, YearMonth.of(2027, 6));
        List<Ratio> ratios = new ArrayList<>();
        Sample atRest = OrdersMeanwhile.atRest(stack.frontDoorPort(), 40 * rounds);
        OrdersMeanwhile orders = new OrdersMeanwhile(stack.frontDoorPort(), "WELCOME");
        orders.start();
        ratios.add(measure("pricing", "s", rounds, () -> pricing(cycle)));
        ratios.add(measure("statement", "s", rounds, () -> statement(cycle)));
        Recording recording = new Recording(stack, clients);
        Ratio recorded = measure("recording", "s", rounds, () -> recording.recordNextMonth(1));
        ratios.add(recorded);
        ratios.add(measure("totals by type", "s", rounds, recording::totalsByType));
        Sample meanwhile = orders.stop();
        ratios.add(new Ratio(
                "99th percentile of orders",
                "ms",
                List.of(new Ratio.Figures(meanwhile.percentile(99), atRest.percentile(99)))));
        recording.growTenfold();
        recording.startOver("INV-NEW");
        ratios.add(measure("recording, tenfold lines", "s", rounds, () -> recording.recordNextMonth(1))
                .over(recorded));
        recording.startOver("INV-TWO");
        ratios.add(measure("the same, two callers", "s", rounds, () -> recording.recordNextMonth(2)));
        ratios.add(measure("a campaign's launch", "orders/s", rounds, new Launch(stack, clients / 20)::run));
        ratios.add(measure("search", "ms", rounds, this::search));
        new Population(stack).addClients(clients, 10 * clients);
        ratios.add(measure("search, tenfold clients", "ms", rounds, this::search));
        stack.processes().requireAlive();
        return Ratio.table(ratios) + meanwhile.values().size() + " orders during the month end: "
                + Progress.describe(meanwhile) + "\nAt rest: " + Progress.describe(atRest);
    }

    /** Gives the new cycle's id. */
    static String lock(Stack stack, YearMonth month) throws IOException {
        try (Line line = new Line(stack.frontDoorPort())) {
            String period = "{\"from\":\"%s\",\"to\":\"%s\"}".formatted(month.atDay(1), month.atEndOfMonth());
            String cycle = line.send("POST " + CYCLES, JSON, period).bodyIf(201);
            return MAPPER.readTree(cycle).required("id").asText();
        }
    }

    /** A first run warms both sides up, and does not count. */
    private static Ratio measure(String name, String unit, int rounds, Trial trial)
            throws IOException, InterruptedException, SQLException {
        List<Ratio.Figures> runs = new ArrayList<>();
        while (runs.size() <= rounds) {
            Ratio.Figures run = trial.run();
            Progress.say("%s: %.2f against %.2f %s".formatted(name, run.product(), run.yardstick(), unit));
            runs.add(run);
        }
        return new Ratio(name, unit, runs.subList(1, runs.size()));
    }

    private Ratio.Figures pricing(String cycle) throws IOException, InterruptedException {
        List<Charges> calls = Charges.forClients(clients);
        double seconds = 0;
        try (Line line = new Line(stack.frontDoorPort())) {
            for (Charges call : calls) {
                String body = call.json();
                long start = System.nanoTime();
                String answer =
                        line.send("POST " + cycle + "/pricing", JSON, body).bodyIf(200);
                seconds += secondsSince(start);
                call.check(answer);
            }
        }
        return new Ratio.Figures(seconds, psql(calls.stream().map(Charges::sql).collect(Collectors.joining())));
    }

    private Ratio.Figures statement(String cycle) throws IOException, InterruptedException {
        try (Line line = new Line(stack.frontDoorPort())) {
            long start = System.nanoTime();
            String file = line.send("GET " + cycle + "/discounts", "Accept: text/csv\r\n", "")
                    .bodyIf(200);
            double seconds = secondsSince(start);
            requireCount("lines of the statement", file.lines().count() - 1, clients);
            return new Ratio.Figures(
                    seconds,
                    psql("copy (select * from discount where " + Charges.IN_JUNE
                            + " order by client_id, service, type, from_day) to stdout with (format csv);"));
        }
    }

    /** Searches for a client's name and for a name that nobody has, in turn. The slower kind counts. */
    private Ratio.Figures search() throws IOException, SQLException {
        List<String> names = new ArrayList<>();
        stack.postgres()
                .query(
                        "clients",
                        "select replace(name, ' ', '+') from client tablesample bernoulli (1) limit "
                                + SEARCHES_PER_ROUND,
                        row -> names.add(row.getString(1)));
        List<Double> one = new ArrayList<>();
        List<Double> none = new ArrayList<>();
        List<Double> firstPage = new ArrayList<>();
        try (Line line = new Line(stack.frontDoorPort())) {
            for (String name : names) {
                one.add(millisToList(line, "?q=" + name, 1));
                none.add(millisToList(line, "?q=" + name + "ko", 0));
                firstPage.add(millisToList(line, "", 50));
            }
        }
        return new Ratio.Figures(
                Math.max(new Sample(one).median(), new Sample(none).median()), new Sample(firstPage).median());
    }

    private static double millisToList(Line line, String query, int expected) throws IOException {
        long start = System.nanoTime();
        String page = line.send(CLIENTS + query, "", "").bodyIf(200);
        double millis = secondsSince(start) * 1000;
        requireCount(
                "clients for " + query, MAPPER.readTree(page).required("items").size(), expected);
        return millis;
    }

    private double psql(String sql) throws IOException, InterruptedException {
        return Psql.seconds(stack.postgres(), sql, clients);
    }

    static void requireCount(String what, long found, long expected) {
        if (found != expected) {
            throw new IllegalStateException("There are " + found + " " + what + ", and should be " + expected + ".");
        }
    }

    static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
