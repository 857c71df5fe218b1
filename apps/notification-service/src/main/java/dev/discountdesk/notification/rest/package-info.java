/** Lets an operator list deliveries, and retry or drop those that did not get through. */
package dev.discountdesk.notification.rest;
