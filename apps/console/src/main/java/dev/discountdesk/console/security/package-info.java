/** Login, what each role is shown, and the guard against requests from other sites. */
package dev.discountdesk.console.security;
