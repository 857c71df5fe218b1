/** When something was done, and by whom. */
public record Stamp(Instant at, String by) {}
