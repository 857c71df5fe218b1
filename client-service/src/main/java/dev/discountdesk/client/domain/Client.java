package dev.discountdesk.client.domain;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.value.ClientId;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.text.Normalizer;
import java.util.Currency;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A customer, its services and its discounts. It is registered once, revised any number of times, and never removed.
 *
 * <p>Its discounts can be many, so a discount book brings just those that an order could touch. They
 * change only through a {@link LockedClient}, and each change raises its {@link #version()}.
 */
@Entity
public class Client {
    @Id
    private String id;

    private String name;
    private @Nullable String email;

    @SuppressWarnings("UnusedVariable") // The database keeps it unique.
    private @Nullable String emailKey;

    @SuppressWarnings("UnusedVariable") // Queries search it.
    private String searchText;

    private String currency;
    private Services services;
    private long profileRevision;
    private long version;

    protected Client() {}

    public Client(ClientId id, ClientProfile profile) {
        this.id = id.value();
        currency = profile.currency().getCurrencyCode();
        take(profile);
    }

    /** A service that the profile leaves out is disabled, and keeps its discounts. */
    public void revise(ClientProfile wanted) {
        if (!wanted.currency().equals(currency())) {
            throw new CurrencyFixedException(currency());
        }
        ClientProfile revised =
                new ClientProfile(wanted.name(), wanted.email(), currency(), services.replacedBy(wanted.services()));
        if (!revised.equals(profile())) {
            take(revised);
        }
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

    /** Rises when the profile changes, and only then. */
    public long profileRevision() {
        return profileRevision;
    }

    /** Rises when the profile or a discount changes. */
    public long version() {
        return version;
    }

    private void take(ClientProfile profile) {
        name = profile.name();
        email = profile.email();
        emailKey = email == null ? null : folded(email);
        searchText = folded(id + "\n" + name + "\n" + requireNonNullElse(email, ""));
        services = profile.services();
        profileRevision++;
        version++;
    }
}
