/** What the services' own tests share. No service ships it. */
package dev.discountdesk.platform.testing;
