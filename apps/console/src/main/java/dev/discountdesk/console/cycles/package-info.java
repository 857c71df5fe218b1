/** Bill cycles by group, a cycle's statement and cost, and the cycles that cover one client. */
package dev.discountdesk.console.cycles;
