package dev.discountdesk.console.billing;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import dev.discountdesk.console.api.Notice;
import dev.discountdesk.console.api.Pricing;
import dev.discountdesk.console.api.Problem;
import dev.discountdesk.console.cycles.Cost;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The answer to a file of charges, or to its preview.
 *
 * @param refused only the first ones, since a whole file can be refused
 */
public record Recording(
        int recorded,
        int repeated,
        @JsonDeserialize(using = FirstRefusals.class) List<Problem.Fault> refused,
        List<Notice> notices,
        List<Pricing.Total> totals,
        LineSummary lines) {

    static final int REFUSALS_SHOWN = 100;

    static class FirstRefusals extends JsonDeserializer<List<Problem.Fault>> {

        @Override
        public List<Problem.Fault> deserialize(JsonParser json, DeserializationContext context) throws IOException {
            List<Problem.Fault> first = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                if (first.size() < REFUSALS_SHOWN) {
                    first.add(context.readValue(json, Problem.Fault.class));
                } else {
                    json.skipChildren();
                }
            }
            return first;
        }

        @Override
        public List<Problem.Fault> getEmptyValue(DeserializationContext context) {
            return List.of();
        }
    }

    public List<Cost> costs() {
        return Cost.of(totals);
    }
}
