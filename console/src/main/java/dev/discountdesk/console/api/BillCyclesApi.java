package dev.discountdesk.console.api;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.discountdesk.console.security.User;
import jakarta.inject.Singleton;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

@Singleton
public class BillCyclesApi {

    private static final Address CYCLES = Address.of("/bill-cycles");

    record NewCycle(@Nullable String from, @Nullable String to) {}

    record Voiding(@Nullable String reason) {}

    private final Connection api;

    BillCyclesApi(@ConfigProperty(name = "discount-desk.billing-service.url") URI url, User user) {
        this.api = new Connection("billing service", url, user);
    }

    /** Oldest first. */
    public List<BillCycle> all() {
        return Page.readAll(after -> api.read(
                api.get(CYCLES.with("limit", Page.LARGEST).with("after", after)),
                new TypeReference<Page<BillCycle>>() {}));
    }

    public BillCycle get(String id) {
        return api.read(api.get(CYCLES.then(id)), new TypeReference<>() {});
    }

    public void record(@Nullable String from, @Nullable String to) {
        api.run(api.json("POST", CYCLES, new NewCycle(from, to)));
    }

    public void voidCycle(String id, @Nullable String reason) {
        api.run(api.json("POST", CYCLES.then(id).then("void"), new Voiding(reason)));
    }

    public InputStream statementCsv(String id) {
        return api.csv(CYCLES.then(id).then("discounts"));
    }
}
