package dev.discountdesk.platform.messaging;

import org.jspecify.annotations.Nullable;

/** What a consumed event said, and the trace that it belongs to. */
public record Received<T>(T data, @Nullable String traceparent) {}
