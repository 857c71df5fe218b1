package dev.discountdesk.console.imports;

import static dev.discountdesk.console.web.Fields.blankIfAbsent;

import dev.discountdesk.console.api.Notice;
import dev.discountdesk.console.api.Problem;
import dev.discountdesk.console.api.Query;
import dev.discountdesk.console.api.Terms;
import dev.discountdesk.console.web.Fields;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a file is to be read: what the user has said so far, and what the file leaves in doubt.
 *
 * @param constants by column, the value that every row is to have. One that is empty is still a question.
 * @param filledDown by column, whether its empty cells repeat the cell above
 * @param doubts the parameters that the file's errors and notices call for
 * @param columns what a heading may stand for
 */
public record Reading(
        Query choices,
        List<Meaning> meanings,
        List<Setting> constants,
        List<Setting> filledDown,
        Set<String> doubts,
        List<String> columns) {
    static final List<String> CLIENT_COLUMNS = List.of(
            "client", "name", "currency", "email", "service", "service name", "enabled", "bill group", "billed from");
    static final List<String> ORDER_COLUMNS = Stream.of(
                    List.of("client", "service", "type", "from", "to", "months"),
                    Terms.NONE.cells().keySet(),
                    List.of("value", "unit", "duration", "action", "discount id", "to service", "resume on"),
                    List.of("reference", "reason", "confirm to"))
            .flatMap(Collection::stream)
            .toList();
    public static final List<String> CHARGE_COLUMNS =
            List.of("client", "service", "amount", "currency", "from", "to", "id", "quantity", "unit price");

    static final Reading PLAIN = new Reading(Query.NONE, List.of(), List.of(), List.of(), Set.of(), List.of());

    /** The parameters that take one value, and the codes that call for each even if they do not name it. */
    private static final Map<String, Set<String>> CHOICES = Map.of(
            "dateOrder", Set.of("AMBIGUOUS_DATE", "MIXED_DATES"),
            "decimalMark", Set.of("AMBIGUOUS_NUMBER"),
            "encoding", Set.of("INVALID_ENCODING", "ENCODING_ASSUMED"),
            "sheet", Set.of("AMBIGUOUS_SHEET", "SHEET_NOT_FOUND", "OTHER_SHEET"),
            "hiddenRows", Set.of("HIDDEN_ROWS"),
            "amountUnit", Set.of("AMBIGUOUS_UNIT"),
            "ends", Set.of("END_AT_MIDNIGHT"),
            "times", Set.of());

    public record Meaning(String heading, String column) {
        boolean settled() {
            return !heading.isEmpty() && !column.isEmpty();
        }
    }

    /** What the user has said about one column. It is a question while its value is empty. */
    public record Setting(String column, String value) {}

    public record Encoding(String name, String label) {}

    /** An error or a notice, as far as it raises a question. */
    private record Doubt(String code, String column, List<String> parameters) {}

    public static Reading read(Fields form, List<String> columns) {
        Query choices = Query.NONE;
        for (String parameter : new TreeSet<>(CHOICES.keySet())) {
            choices = choices.with(parameter, form.text(parameter));
        }
        List<Meaning> meanings = form.rows("columns", "heading").stream()
                .map(row -> new Meaning(row.text("heading"), row.text("column")))
                .filter(Meaning::settled)
                .toList();
        return new Reading(choices, meanings, settings(form, "set"), settings(form, "fillDown"), Set.of(), columns);
    }

    private static List<Setting> settings(Fields form, String parameter) {
        return form.rows(parameter, "column").stream()
                .map(row -> new Setting(row.text("column"), row.text("value")))
                .filter(setting -> !setting.value().isEmpty())
                .toList();
    }

    public Query query() {
        return choices.with(
                        "columns",
                        meanings.stream()
                                .filter(Meaning::settled)
                                .map(meaning -> meaning.heading() + ":" + meaning.column())
                                .collect(Collectors.joining(",")))
                .with("set", joined(constants, setting -> setting.column() + ":" + setting.value()))
                .with("fillDown", joined(filledDown, Setting::column));
    }

    private static String joined(List<Setting> settings, Function<Setting, String> spelling) {
        return settings.stream()
                .filter(setting -> !setting.value().isEmpty())
                .map(spelling)
                .collect(Collectors.joining(","));
    }

    /** Adds the questions that these notices raise. */
    public Reading doubting(List<Notice> notices) {
        return asking(notices.stream()
                .map(notice -> new Doubt(notice.code(), blankIfAbsent(notice.column()), List.of()))
                .toList());
    }

    /** Adds the questions that a refusal raises. */
    public Reading refusedWith(Problem problem) {
        return asking(Stream.concat(
                        Stream.of(new Doubt(blankIfAbsent(problem.code()), "", List.of())),
                        problem.errors().stream()
                                .map(fault -> new Doubt(
                                        blankIfAbsent(fault.code()),
                                        blankIfAbsent(fault.column()),
                                        fault.parameters())))
                .distinct()
                .toList());
    }

    private Reading asking(List<Doubt> raised) {
        Stream<Meaning> open = raised.stream()
                .flatMap(this::questionOn)
                .filter(question ->
                        meanings.stream().noneMatch(meaning -> meaning.heading().equals(question.heading())))
                .distinct();
        // An invoice's number stands on its first row like its client, but its absence is no error.
        Stream<String> toFill = columnsFor("fillDown", raised)
                .flatMap(column -> Stream.of(column, columns.contains("reference") ? "reference" : column));
        return new Reading(
                choices,
                Stream.concat(meanings.stream(), open).toList(),
                withQuestions(constants, columnsFor("set", raised)),
                withQuestions(filledDown, toFill),
                CHOICES.keySet().stream()
                        .filter(parameter -> raised.stream().anyMatch(doubt -> callsFor(doubt, parameter)))
                        .collect(Collectors.toSet()),
                columns);
    }

    private static boolean callsFor(Doubt doubt, String parameter) {
        return doubt.parameters().contains(parameter)
                || CHOICES.getOrDefault(parameter, Set.of()).contains(doubt.code());
    }

    private static Stream<String> columnsFor(String parameter, List<Doubt> raised) {
        return raised.stream()
                .filter(doubt -> callsFor(doubt, parameter) && !doubt.column().isEmpty())
                .map(Doubt::column);
    }

    private static List<Setting> withQuestions(List<Setting> answered, Stream<String> asked) {
        Stream<Setting> open = asked.distinct()
                .filter(column ->
                        answered.stream().noneMatch(setting -> setting.column().equals(column)))
                .map(column -> new Setting(column, ""));
        return Stream.concat(answered.stream(), open).toList();
    }

    private Stream<Meaning> questionOn(Doubt doubt) {
        String column = doubt.column();
        return switch (doubt.code()) {
            case "IGNORED_COLUMN", "HIDDEN_COLUMN", "QUANTITY_IGNORED" -> Stream.of(new Meaning(column, ""));
            // Its answer may take two headings, such as a value's and its unit's.
            case "AMBIGUOUS_COLUMN" ->
                Stream.of(
                        columns.contains(column) ? new Meaning("", "ignore") : new Meaning(column, ""),
                        new Meaning("", ""));
            case "MISSING_COLUMN" -> Stream.of(new Meaning("", column));
            case "DUPLICATE_COLUMN" -> Stream.of(new Meaning("", "ignore"));
            default -> callsFor(doubt, "columns") ? Stream.of(new Meaning("", "")) : Stream.empty();
        };
    }

    /** A control stays once it has been used, so that its answer is sent again. */
    public boolean asks(String parameter) {
        return !chosen(parameter).isEmpty() || doubts.contains(parameter);
    }

    public boolean asksAnything() {
        return !columns.isEmpty()
                && !(meanings.isEmpty()
                        && constants.isEmpty()
                        && filledDown.isEmpty()
                        && CHOICES.keySet().stream().noneMatch(this::asks));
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
