package dev.discountdesk.spreadsheets.read;

/** What becomes of a sheet's hidden and filtered-out rows. */
public enum HiddenRows {
    IMPORT,
    SKIP
}
