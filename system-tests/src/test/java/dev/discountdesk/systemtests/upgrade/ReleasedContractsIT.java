package dev.discountdesk.systemtests.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Json;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A program written against any release keeps working. {@code OpenApiAnswersIT} holds the services to the documents. */
class ReleasedContractsIT {
    private static final String ORDER_REQUEST =
            "/paths/~1api~1v1~1discount-orders/post/requestBody/content/application~1json/schema";
    private static final String GET_ORDER = "/paths/~1api~1v1~1discount-orders~1{id}/get";
    private static final String ORDER = GET_ORDER + "/responses/200/content/application~1json/schema";
    private static final String ENDED = "/channels/discounts/messages/DiscountEnded/payload";

    static Stream<Arguments> documents() {
        return Stream.of(Release.values())
                .flatMap(release -> Stream.concat(
                                release.services().map(Release::entryOfOpenApi), Stream.of(Specification.ASYNC_API))
                        .map(file -> Arguments.of(release, file)));
    }

    @ParameterizedTest
    @MethodSource("documents")
    void keepsAllThatTheReleaseDocumented(Release release, String file) {
        assertThat(BreakingChanges.between(Specification.released(release, file), Specification.current(file)))
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void keepsEveryPublicMemberOfTheContracts(Release release) throws IOException {
        List<String> current = PublicMembers.ofContracts(Checkout.root());
        List<String> released = release.text(Release.CONTRACTS).lines().toList();

        assertThat(released).isNotEmpty();
        assertThat(released.stream().filter(member -> !current.contains(member)))
                .isEmpty();
    }

    /** Each row changes one field of a released document. Without a new value, it removes the field. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/paths | /api/v1/discount-orders/preview | | preview is gone",
                GET_ORDER + "/responses | 404 | | 404 is gone",
                GET_ORDER + "/responses/404 | description | \"Not found.\" | lost the code ORDER_NOT_FOUND",
                GET_ORDER + "/responses/200/headers | ETag | | ETag is gone",
                GET_ORDER + "/parameters/1 | required | true | Prefer is now required",
                GET_ORDER + " | description | \"Needs the role `approver`.\" | no longer admits viewer",
                ORDER + "/properties | decidedAt | | decidedAt is gone",
                ORDER + "/properties/state | enum | [\"DRAFT\", \"VALIDATED\"] | lost the value INVALID",
                ORDER + "/properties/submission | type | \"string\" | may now be string",
                ORDER
                        + "/properties/violations/items/properties/code | description | \"Any.\" | lost the code FREE_OF_CHARGE",
                ORDER_REQUEST + " | required | [\"clientId\", \"items\", \"reason\"] | now requires reason",
                ORDER_REQUEST + "/properties/items | maxItems | 499 | tighter maxItems",
                ORDER_REQUEST + "/properties/items/items/oneOf/0/properties | percent | | percent is gone",
                "/channels | billCycles | | bill-cycles.events is gone",
                "/channels/verdicts/messages | OrderValidated | | OrderValidated is gone",
                ENDED + "/properties | endedFrom | | endedFrom is gone",
                ENDED + " | required | [\"id\"] | may now lack removed"
            })
    void findsABreakingChange(String parent, String field, @Nullable String value, String complaint) {
        JsonNode released = Specification.released(
                Release.V1_0_0,
                parent.startsWith("/paths") ? Release.entryOfOpenApi(Stack.ORDER_SERVICE) : Specification.ASYNC_API);
        JsonNode changed = released.deepCopy();
        ObjectNode holder = (ObjectNode) changed.requiredAt(parent);
        if (value == null) {
            holder.remove(field);
        } else {
            holder.set(field, Json.parse(value));
        }

        assertThat(BreakingChanges.between(released, changed)).anyMatch(change -> change.endsWith(complaint));
    }
}
