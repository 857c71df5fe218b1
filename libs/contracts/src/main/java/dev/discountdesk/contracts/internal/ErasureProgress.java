package dev.discountdesk.contracts.internal;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.value.ClientId;
import java.util.List;

/** What client-service and the services that follow its erasures tell each other. */
public final class ErasureProgress {
    /** The most ids in one call or answer. */
    public static final int MAX_IDS = 500;

    private ErasureProgress() {}

    /** That the service runs, and that it holds no more text of these clients. */
    public record Report(String service, List<ClientId> scrubbed) {
        public Report {
            requireNonNull(service, "service is missing");
            scrubbed = List.copyOf(scrubbed);
        }
    }

    /**
     * Where the erasures stand in client-service.
     *
     * @param digest of the ids of all erased clients
     * @param unreported some of those that the asking service has yet to report
     */
    public record Summary(long digest, List<ClientId> unreported) {}
}
