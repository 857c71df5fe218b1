/** The discount policy: its types, offers and limits, and their history. */
package dev.discountdesk.console.policy;
