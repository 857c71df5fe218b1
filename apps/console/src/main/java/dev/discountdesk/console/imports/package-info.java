/** Files of clients and orders, and one offer for many clients. Each is previewed before it is stored. */
package dev.discountdesk.console.imports;
