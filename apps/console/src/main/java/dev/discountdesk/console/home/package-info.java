/** The work to do, and the search for clients and orders. */
package dev.discountdesk.console.home;
