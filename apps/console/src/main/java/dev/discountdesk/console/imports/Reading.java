package dev.discountdesk.console.imports;

import static dev.discountdesk.console.web.Fields.blankIfAbsent;

import dev.discountdesk.console.api.Notice;
import dev.discountdesk.console.api.Query;
import dev.discountdesk.console.web.Fields;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a file is to be read: what the user has said so far, and what the file leaves in doubt.
 *
 * @param doubts the codes of the file's errors and notices
 * @param columns what a heading may stand for
 */
public record Reading(Query choices, List<Meaning> meanings, Set<String> doubts, List<String> columns) {

    static final List<String> CLIENT_COLUMNS =
            List.of("client", "name", "currency", "email", "service", "service name", "bill group", "billed from");
    static final List<String> ORDER_COLUMNS = List.of(
            "client",
            "service",
            "type",
            "from",
            "to",
            "months",
            "percent",
            "amount",
            "currency",
            "per",
            "action",
            "discount id",
            "reference",
            "reason");
    public static final List<String> CHARGE_COLUMNS =
            List.of("client", "service", "amount", "currency", "from", "to", "id");
    static final Reading PLAIN = new Reading(Query.NONE, List.of(), Set.of(), List.of());

    /** Each parameter of the API, and the codes that call for it. */
    private static final Map<String, Set<String>> CHOICES = Map.of(
            "dateOrder", Set.of("AMBIGUOUS_DATE", "MIXED_DATES"),
            "decimalMark", Set.of("AMBIGUOUS_NUMBER"),
            "encoding", Set.of("INVALID_ENCODING", "ENCODING_ASSUMED"),
            "sheet", Set.of("AMBIGUOUS_SHEET", "SHEET_NOT_FOUND", "OTHER_SHEET"),
            "hiddenRows", Set.of("HIDDEN_ROWS"));

    public record Meaning(String heading, String column) {

        boolean settled() {
            return !heading.isEmpty() && !column.isEmpty();
        }
    }

    public record Encoding(String name, String label) {}

    public static Reading read(Fields form, List<String> columns) {
        Query choices = Query.NONE;
        for (String parameter : new TreeSet<>(CHOICES.keySet())) {
            choices = choices.with(parameter, form.text(parameter));
        }
        List<Meaning> meanings = form.rows("columns", "heading").stream()
                .map(row -> new Meaning(row.text("heading"), row.text("column")))
                .filter(Meaning::settled)
                .toList();
        return new Reading(choices, meanings, Set.of(), columns);
    }

    public Query query() {
        return choices.with(
                "columns",
                meanings.stream()
                        .filter(Meaning::settled)
                        .map(meaning -> meaning.heading() + ":" + meaning.column())
                        .collect(Collectors.joining(",")));
    }

    /** Adds the questions that these notices or errors raise. */
    public Reading doubting(List<Notice> remarks) {
        Stream<Meaning> open = remarks.stream()
                .flatMap(remark -> questionOn(remark.code(), blankIfAbsent(remark.column())))
                .filter(question ->
                        meanings.stream().noneMatch(meaning -> meaning.heading().equals(question.heading())))
                .distinct();
        return new Reading(
                choices,
                Stream.concat(meanings.stream(), open).toList(),
                remarks.stream().map(Notice::code).collect(Collectors.toSet()),
                columns);
    }

    private Stream<Meaning> questionOn(String code, String column) {
        return switch (code) {
            case "IGNORED_COLUMN", "HIDDEN_COLUMN" -> Stream.of(new Meaning(column, ""));
            case "AMBIGUOUS_COLUMN" ->
                Stream.of(columns.contains(column) ? new Meaning("", "ignore") : new Meaning(column, ""));
            case "MISSING_COLUMN" -> Stream.of(new Meaning("", column));
            case "DUPLICATE_COLUMN" -> Stream.of(new Meaning("", "ignore"));
            default -> Stream.empty();
        };
    }

    /** A control stays once it has been used, so that its answer is sent again. */
    public boolean asks(String parameter) {
        return !chosen(parameter).isEmpty() || !Collections.disjoint(doubts, CHOICES.getOrDefault(parameter, Set.of()));
    }

    public boolean asksAnything() {
        return !columns.isEmpty()
                && (!meanings.isEmpty() || CHOICES.keySet().stream().anyMatch(this::asks));
    }

    public String chosen(String parameter) {
        return choices.parameters().getOrDefault(parameter, "");
    }

    public List<Encoding> encodings() {
        return List.of(
                new Encoding("UTF-8", "Unicode"),
                new Encoding("windows-1252", "Western European"),
                new Encoding("x-MacRoman", "Western European, from an old Mac"),
                new Encoding("IBM850", "Western European, from DOS"),
                new Encoding("windows-1250", "Central European"),
                new Encoding("windows-1257", "Baltic"),
                new Encoding("windows-1251", "Cyrillic"),
                new Encoding("windows-1253", "Greek"),
                new Encoding("windows-1254", "Turkish"),
                new Encoding("windows-1255", "Hebrew"),
                new Encoding("windows-1256", "Arabic"),
                new Encoding("windows-874", "Thai"),
                new Encoding("windows-31j", "Japanese"),
                new Encoding("GB18030", "Chinese, simplified"),
                new Encoding("Big5", "Chinese, traditional"),
                new Encoding("x-windows-949", "Korean"));
    }
}
