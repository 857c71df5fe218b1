/** Errors as RFC 9457 problems, and the mapping of exceptions to them. */
package dev.discountdesk.platform.problem;
