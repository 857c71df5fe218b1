/** The orders that await a second person's approval. */
package dev.discountdesk.console.approvals;
