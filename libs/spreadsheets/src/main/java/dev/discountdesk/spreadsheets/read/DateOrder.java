package dev.discountdesk.spreadsheets.read;

/** What comes first in {@code 03/04/2027}. */
public enum DateOrder {
    DMY,
    MDY
}
