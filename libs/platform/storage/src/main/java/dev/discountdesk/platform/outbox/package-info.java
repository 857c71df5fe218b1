/** Events are stored with the change that causes them, and sent to Kafka after its commit. */
package dev.discountdesk.platform.outbox;
