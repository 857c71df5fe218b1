/** What every page shares: reading forms, writing values, wording, and error pages. */
package dev.discountdesk.console.web;
