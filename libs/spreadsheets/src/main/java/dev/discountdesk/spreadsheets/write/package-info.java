/** Writes rows as a CSV file or a workbook, in which users' text stays text. */
package dev.discountdesk.spreadsheets.write;
