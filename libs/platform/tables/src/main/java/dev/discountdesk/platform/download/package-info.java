/** Streams a whole list to an HTTP caller, as a CSV file or a workbook. */
package dev.discountdesk.platform.download;
