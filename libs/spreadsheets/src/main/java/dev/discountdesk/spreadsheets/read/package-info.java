/**
 * Reads a CSV file or a workbook as its author sees it, or refuses it with the cause. {@link
 * dev.discountdesk.spreadsheets.read.Table} is the way in: it finds the header, collects the cells under it, settles how
 * the file writes dates and numbers, and gives each value in one spelling.
 */
package dev.discountdesk.spreadsheets.read;
