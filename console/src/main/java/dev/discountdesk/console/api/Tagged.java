package dev.discountdesk.console.api;

/** A resource with the ETag that an edit sends back, so that it cannot overwrite somebody else's. */
public record Tagged<T>(T value, String etag) {}
