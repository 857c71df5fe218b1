package dev.discountdesk.client.domain;

import dev.discountdesk.contracts.internal.FenceRow;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.Currency;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A customer, its services, its bill group and its discounts. Only one that has no discount can be deleted.
 *
 * <p>Its discounts can be many, so they are stored apart, and a decision reads just those that it could touch. Each
 * change to them raises the client's {@link #version()}.
 */
@Entity
public class Client {
    @Id
    private String id;

    private String name;
    private @Nullable String email;

    private @Nullable String emailKey;

    private String searchText;

    private String currency;
    private Services services;
    private long profileRevision;
    private long version;
    private String billGroup;
    private LocalDate billedFrom;
    private long calendarRevision;

    @Column(updatable = false)
    private boolean erased;

    protected Client() {}

    /** Registers a client while the calendar stands at that revision. */
    public Client(ClientId id, ClientProfile profile, GroupDays membership, long calendarRevision) {
        this.id = id.value();
        this.calendarRevision = calendarRevision;
        billGroup = membership.group().value();
        billedFrom = membership.period().from();
        currency = profile.currency().getCurrencyCode();
        take(profile);
    }

    /** A service that the profile leaves out is disabled, and keeps its discounts. */
    public void revise(ClientProfile wanted) {
        if (!wanted.currency().equals(currency())) {
            throw new ClientConflictException(
                    ClientConflictException.Reason.CURRENCY_FIXED,
                    "The client is billed in " + currency() + ", and that never changes.");
        }
        ClientProfile revised =
                new ClientProfile(wanted.name(), wanted.email(), currency(), services.replacedBy(wanted.services()));
        if (!revised.equals(profile())) {
            take(revised);
        }
    }

    /** For one that was mistyped. The caller has checked that no discount names it. */
    public void removeService(ServiceCode code) {
        take(new ClientProfile(name, email, currency(), services.without(code)));
    }

    /** Moves to another bill group. The caller has checked that no locked cycle gains or loses the client by it. */
    public void join(GroupDays membership) {
        billGroup = membership.group().value();
        billedFrom = membership.period().from();
        profileRevision++;
        version++;
    }

    /** Continues the versions of a deleted client with this id, so that its old decisions and ETags do not match. */
    public void succeed(long lastVersion) {
        profileRevision = lastVersion + 1;
        version = lastVersion + 1;
    }

    /** Whether its personal data was erased. It can then no longer be written. */
    public boolean isErased() {
        return erased;
    }

    public boolean isOlderThan(FenceRow cycle) {
        return calendarRevision < cycle.revision();
    }

    /** Its latest bill group, and since when it belongs to it. */
    public GroupDays membership() {
        return new GroupDays(new BillGroup(billGroup), new Period(billedFrom, null));
    }

    /** The form in which emails are compared and text is searched. */
    public static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replace('ς', 'σ');
    }

    public ClientId id() {
        return new ClientId(id);
    }

    public Currency currency() {
        return Currency.getInstance(currency);
    }

    public ClientProfile profile() {
        return new ClientProfile(name, email, currency(), services);
    }

    /** Rises when the profile or the bill group changes, and only then. */
    public long profileRevision() {
        return profileRevision;
    }

    /** Rises when the profile, the bill group or a discount changes. */
    public long version() {
        return version;
    }

    /** The email in the form that the database keeps unique. */
    public @Nullable String emailKey() {
        return emailKey;
    }

    /** The id, name and email, in the form in which they are searched. */
    public String searchText() {
        return searchText;
    }

    /** The calendar's revision when the client was created. Cycles that were recorded later have a higher one. */
    public long calendarRevision() {
        return calendarRevision;
    }

    private void take(ClientProfile profile) {
        name = profile.name();
        email = profile.email();
        emailKey = email == null ? null : folded(email);
        searchText = SearchText.of(id, name, email);
        services = profile.services();
        profileRevision++;
        version++;
    }
}
