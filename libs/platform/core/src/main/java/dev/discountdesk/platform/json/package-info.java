/** How the shared values are spelled in JSON. */
package dev.discountdesk.platform.json;
