/** The discount sessions and its history over HTTP, and the checks on a sessions that is to be stored. */
package dev.discountdesk.client.sessions.rest;
