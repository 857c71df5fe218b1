/** The route that erases a client, and those that the other services report to. */
package dev.discountdesk.client.erasure.rest;
