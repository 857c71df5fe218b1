/** Erases clients, and follows the other services until each has done its part. */
package dev.discountdesk.client.erasure.application;
