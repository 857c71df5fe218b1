package dev.discountdesk.platform.http;

/** A request that the resource allows in its current state, such as submitting a draft. */
public record Link(String href, String method) {
    public static Link get(String href) {
        return new Link(href, "GET");
    }
}
