package dev.discountdesk.spreadsheets.read;

/** What stands before the decimals. The other of the two marks may group thousands. */
public enum DecimalMark {
    POINT,
    COMMA
}
