/** The routes for ended sessions. */
package dev.discountdesk.client.sessions.rest;
