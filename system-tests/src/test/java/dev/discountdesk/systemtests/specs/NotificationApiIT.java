package dev.discountdesk.systemtests.specs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.testing.Route;
import org.junit.jupiter.api.Test;

/** The document of the one service that runs only where it is asked for. */
class NotificationApiIT {
    private static final String SERVICE = "notification-service";

    private final DocumentedApi api = new DocumentedApi(SERVICE);

    @Test
    void describesEveryRouteOfTheCodeAndNoOther() {
        assertThat(api.operations())
                .map(Object::toString)
                .hasSameElementsAs(
                        Route.of(SERVICE).stream().map(Route::operation).toList());
    }

    @Test
    void everyJsonBodyHasExamplesThatFitItsSchema() {
        Document document = api.document();

        assertThat(document.root().findValues("application/json"))
                .isNotEmpty()
                .allSatisfy(media -> assertThat(media.path("examples"))
                        .isNotEmpty()
                        .allSatisfy(example ->
                                document.assertMatches(document.resolve(example).get("value"), media.get("schema"))));
    }
}
