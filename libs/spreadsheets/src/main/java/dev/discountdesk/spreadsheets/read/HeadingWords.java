package dev.discountdesk.spreadsheets.read;

import java.util.regex.Pattern;

/** What the words of a heading suggest. That is a reason to ask about a column, and never one to read it. */
public final class HeadingWords {
    private static final int MAX_LENGTH = 200;
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern END = Pattern.compile(
            "\\b(end(s|ed|ing)?|to|till|thru|through|stop|last day|bis|fin|hasta)\\b|enddat|ende\\b|expir|until");
    private static final Pattern START = Pattern.compile(
            "start|begin|\\b(from|since|effective|applied|redeemed|first day|ab|von|debut|desde|inicio)\\b");
    private static final Pattern EVENT = Pattern.compile(
            "\\bdue|invoice ?date|bill date|created|updated|modified|paid|payment|issue|post(ed|ing)|closed|voided|finalized|fallig|beleg");
    private static final Pattern OTHER_SUBJECT = Pattern.compile(
            "contract|subscription|customer|client|account|member|trial|invoice|vertrag|discount|coupon|promo|\\b(term|plan|period)\\b");
    private static final Pattern MINOR_UNIT = Pattern.compile(
            "(\\bin ?)?((?<!per)(?<!per )(\\bcent|cents)|\\b(minor( ?units?)?|pence|pennies|centimes|centavos|rappen|subunits?|smallest( currency)? unit))\\b");

    /** In lower case, without accents, and parted by one space. */
    private final String words;

    HeadingWords(String heading) {
        String start = heading.substring(0, Math.min(heading.length(), MAX_LENGTH));
        words = Texts.fold(BETWEEN_WORDS.matcher(start).replaceAll(" ")).strip();
    }

    /** Whether the pattern occurs in the words, which are in lower case, without accents, and parted by one space. */
    public boolean have(Pattern pattern) {
        return pattern.matcher(words).find();
    }

    public boolean sayEnd() {
        return have(END);
    }

    public boolean sayStart() {
        return have(START) && !sayEnd();
    }

    /** Whether they name a day on which something happened to a record, such as an invoice's due date. */
    public boolean sayEvent() {
        return have(EVENT) && !have(START) && !sayEnd();
    }

    /** Whether they name what this column's period is of. */
    public boolean saySubjectOf(Column column) {
        return column.subject() != null && have(column.subject());
    }

    /** Whether they name something else that has a period, such as a contract. */
    public boolean sayOtherSubjectThan(Column column) {
        return have(OTHER_SUBJECT) && !saySubjectOf(column);
    }

    /** Whether they rule out that the heading stands for this column. */
    boolean contradict(Column column) {
        return column.holdsDates() && (sayEvent() || (column.kind() == Column.Kind.DATE ? sayEnd() : sayStart()));
    }

    boolean suggest(Column column) {
        if (column.holdsDates()) {
            return column.kind() == Column.Kind.DATE ? sayStart() : sayEnd();
        }
        return words.contains(column.name()) || column.aliases().stream().anyMatch(words::contains);
    }

    boolean sayMinorUnit() {
        return have(MINOR_UNIT);
    }

    String withoutMinorUnit() {
        return MINOR_UNIT.matcher(words).replaceAll("").strip();
    }
}
