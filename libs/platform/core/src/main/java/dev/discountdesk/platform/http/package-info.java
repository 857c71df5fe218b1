/** What every request passes before a resource, and calls to other services. */
package dev.discountdesk.platform.http;
