/** The order form with its live preview, and an order's page. */
package dev.discountdesk.console.orders;
