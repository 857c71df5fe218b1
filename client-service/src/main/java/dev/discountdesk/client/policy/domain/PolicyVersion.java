package dev.discountdesk.client.policy.domain;

import dev.discountdesk.contracts.policy.DiscountPolicy;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The policy as somebody once stored it. A version never changes. */
@Entity
public class PolicyVersion {
    @Id
    private long number;

    /** Random, because a number comes again after a restore. A policy that limits nothing has none. */
    @SuppressWarnings("UnusedVariable") // Snapshots and the guard read it.
    private @Nullable UUID revision;

    private DiscountPolicy policy;

    @SuppressWarnings("UnusedVariable") // The ledger refuses the verdicts of a validator that knows only an older one.
    private int format;

    private Instant storedAt;
    private String storedBy;

    protected PolicyVersion() {}

    private PolicyVersion(long number, DiscountPolicy policy, Instant at, String by) {
        this.number = number;
        this.policy = policy;
        format = policy.format();
        revision = policy.equals(DiscountPolicy.EMPTY) ? null : UUID.randomUUID();
        storedAt = at;
        storedBy = by;
    }

    /** What holds until a policy is stored. It is in no history. */
    public static PolicyVersion initial() {
        return new PolicyVersion(0, DiscountPolicy.EMPTY, Instant.EPOCH, "");
    }

    public PolicyVersion followedBy(DiscountPolicy next, Instant at, String by) {
        return new PolicyVersion(number + 1, next, at, by);
    }

    public long number() {
        return number;
    }

    public DiscountPolicy policy() {
        return policy;
    }

    public Instant storedAt() {
        return storedAt;
    }

    public String storedBy() {
        return storedBy;
    }
}
