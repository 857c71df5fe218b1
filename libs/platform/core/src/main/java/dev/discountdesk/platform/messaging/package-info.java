/** Publishes events to Kafka, and passes consumed batches to their handlers, with their traces. */
package dev.discountdesk.platform.messaging;
