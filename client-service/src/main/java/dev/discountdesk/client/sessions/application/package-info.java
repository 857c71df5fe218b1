/** Ending a session of the console, and asking whether one has ended. */
package dev.discountdesk.client.sessions.application;
