/** The geometry of a client's timeline. It knows nothing of HTTP. */
package dev.discountdesk.console.timeline;
