/** How far a client's erasure has come. */
package dev.discountdesk.client.erasure.domain;
