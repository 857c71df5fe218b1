package dev.discountdesk.client.erasure.rest;

import dev.discountdesk.client.erasure.domain.ErasureStatus;
import java.time.Instant;
import java.util.List;

/** An erasure as the API shows it. */
public record ErasureView(Instant requestedAt, String requestedBy, boolean finished, List<String> waitingFor) {
    public static ErasureView of(ErasureStatus status) {
        return new ErasureView(status.requestedAt(), status.requestedBy(), status.isFinished(), status.waitingFor());
    }
}
