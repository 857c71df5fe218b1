/** Discounts across clients. */
package dev.discountdesk.console.discounts;
