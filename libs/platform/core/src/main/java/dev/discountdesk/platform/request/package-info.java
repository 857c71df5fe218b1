/** Reads bodies, parameters and headers strictly, and reports all their faults at once. */
package dev.discountdesk.platform.request;
