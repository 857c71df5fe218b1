package dev.discountdesk.order.application;

import dev.discountdesk.contracts.internal.Preview;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.platform.http.Peer;
import dev.discountdesk.platform.storage.Ids;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Asks the validator what it would say, and stores nothing. */
@Singleton
public class Previews {
    private final ValidationService validation;

    Previews(@RestClient ValidationService validation) {
        this.validation = validation;
    }

    public Uni<List<Violation>> preview(OrderContent content) {
        Submission trial = new Submission(Ids.next(), Ids.next(), 0, content.clientId(), content.items());
        return Peer.call(ValidationService.NAME, () -> validation.preview(new Preview.Request(List.of(trial))))
                .map(preview -> preview.violations().get(0));
    }
}
