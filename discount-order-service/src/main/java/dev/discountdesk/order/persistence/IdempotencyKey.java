package dev.discountdesk.order.persistence;

import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.order.domain.OrderException;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.storage.Columns;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A caller's key, the request that came with it, and the order or import that this request makes. */
@Entity
@IdClass(IdempotencyKey.Name.class)
public class IdempotencyKey {
    public record Name(String caller, String key) implements Serializable {}

    static final Columns<IdempotencyKey> TABLE = columns();

    @Id
    private String caller;

    @Id
    private String key;

    private String fingerprint;
    private UUID resourceId;

    /** The {@code ?submit} of a create. Null for other requests, and for keys that version 1.0 stored. */
    private @Nullable Boolean submits;

    protected IdempotencyKey() {}

    private IdempotencyKey(Caller caller, String key, String fingerprint, UUID resourceId, @Nullable Boolean submits) {
        this.caller = caller.id();
        this.key = key;
        this.fingerprint = fingerprint;
        this.resourceId = resourceId;
        this.submits = submits;
    }

    /** The fingerprint is of the parsed order, so a repeat may differ in its whitespace or the order of its fields. */
    public static IdempotencyKey ofCreate(
            Caller caller, String key, OrderContent content, boolean submits, UUID orderId) {
        return new IdempotencyKey(caller, key, sha256(Json.write(content)), orderId, submits);
    }

    /**
     * A caller may use one key to create an order and again to submit it, so the key of a submit is stored with a prefix.
     * The prefix ends in a line break, which no key can contain.
     */
    public static IdempotencyKey ofSubmit(Caller caller, String key, UUID orderId) {
        return new IdempotencyKey(caller, "submit\n" + key, orderId.toString(), orderId, null);
    }

    public static IdempotencyKey ofImport(Caller caller, String key, String fileDigest, UUID importId) {
        return new IdempotencyKey(caller, key, fileDigest, importId, null);
    }

    Name name() {
        return new Name(caller, key);
    }

    /** What this key's request made. Throws unless the later request is a repeat of it. */
    UUID resourceFor(IdempotencyKey later) {
        if (!fingerprint.equals(later.fingerprint)) {
            throw reused("This Idempotency-Key came with another body, or for another order, before.");
        }
        if (submits != null && !submits.equals(later.submits)) {
            throw reused("This Idempotency-Key came with ?submit=" + submits + " before.");
        }
        return resourceId;
    }

    private static Columns<IdempotencyKey> columns() {
        Columns<IdempotencyKey> table = new Columns<>("idempotency_key");
        table.text("caller", row -> row.caller);
        table.text("key", row -> row.key);
        table.text("fingerprint", row -> row.fingerprint);
        table.uuid("resource_id", row -> row.resourceId);
        table.flag("submits", row -> row.submits);
        return table;
    }

    private static OrderException reused(String how) {
        return new OrderException(
                OrderException.Reason.IDEMPOTENCY_KEY_REUSED, how + " Use a new key for a new request.");
    }

    private static String sha256(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
