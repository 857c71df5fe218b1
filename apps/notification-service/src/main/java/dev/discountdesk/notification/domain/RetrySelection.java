package dev.discountdesk.notification.domain;

import java.time.Instant;

/**
 * The deliveries that one request sends again.
 *
 * @param state REFUSED includes the mails that were dropped because their address had been refused
 * @param destination empty for all
 * @param since leaves out those that finished earlier
 */
public record RetrySelection(Delivery.State state, String destination, Instant since) {}
