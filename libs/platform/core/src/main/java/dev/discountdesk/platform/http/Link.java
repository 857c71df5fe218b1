package dev.discountdesk.platform.http;

/** A move that a resource allows as it stands. */
public record Link(String href, String method) {
    public static Link get(String href) {
        return new Link(href, "GET");
    }
}
