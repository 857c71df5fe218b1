/** What discounts have cost, and the lines and credits behind each figure. */
package dev.discountdesk.console.cost;
