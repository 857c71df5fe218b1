package dev.discountdesk.systemtests.support;

import dev.discountdesk.testing.Api;

/** A policy under which one type needs approval above 20 percent. Closing it brings the empty policy back. */
public final class ApprovalPolicy implements AutoCloseable {
    public static final String TYPE = "RETENTION";

    private static final String PATH = "/api/v1/discount-policy";

    private final Api clients;

    public ApprovalPolicy(Api clients) {
        this.clients = clients;
        clients.put(PATH, "{\"types\": [{\"code\": \"" + TYPE + "\", \"approvalAbove\": {\"percent\": \"20\"}}]}")
                .expect(200);
    }

    @Override
    public void close() {
        clients.put(PATH, "{}").expect(200);
    }
}
