package dev.discountdesk.order.persistence;

import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.problem.Problem;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** Remembers for good which order or import each caller's key made. */
@Singleton
public class IdempotencyKeys {
    /** Sorted, so that two replicas that claim the same keys cannot deadlock. */
    private static final String CLAIM = """
            insert into idempotency_key (caller, key, fingerprint, resource_id)
            select * from unnest($1::text[], $2::text[], $3::text[], $4::uuid[]) order by 1, 2
            on conflict do nothing returning resource_id
            """;

    /** A caller's key, the fingerprint of the request that came with it, and the id that the request would create. */
    public record Claim(String caller, String key, String fingerprint, UUID resourceId) {
        public static Claim of(Caller caller, String key, byte[] request, UUID resourceId) {
            try {
                return new Claim(
                        caller.id(),
                        key,
                        HexFormat.of()
                                .formatHex(MessageDigest.getInstance("SHA-256").digest(request)),
                        resourceId);
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** Gives the resource ids of the claims whose key was free. Waits for a concurrent claim of the same key. */
    public Uni<Set<UUID>> claim(List<Claim> claims) {
        if (claims.isEmpty()) {
            return Uni.createFrom().item(Set.of());
        }
        return Sql.list(
                        CLAIM,
                        Row::uuid,
                        Sql.texts(claims, Claim::caller),
                        Sql.texts(claims, Claim::key),
                        Sql.texts(claims, Claim::fingerprint),
                        Sql.uuids(claims, Claim::resourceId))
                .map(Set::copyOf);
    }

    /** What the first request with this key made. Fails with a 422 if that was another request. */
    public Uni<UUID> madeBefore(Claim lost) {
        return Sql.one(
                        "select fingerprint, resource_id from idempotency_key where caller = $1 and key = $2",
                        row -> new Claim(lost.caller(), lost.key(), row.text(), row.uuid()),
                        lost.caller(),
                        lost.key())
                .map(first -> {
                    if (!first.fingerprint().equals(lost.fingerprint())) {
                        throw Problem.of(
                                        422,
                                        "IDEMPOTENCY_KEY_REUSED",
                                        "The idempotency key was used before",
                                        "This Idempotency-Key came with another body before. Use a new key for a new request.")
                                .exception();
                    }
                    return first.resourceId();
                });
    }
}
