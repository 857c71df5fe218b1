package dev.discountdesk.console.billing;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import dev.discountdesk.console.api.ChargeLine;
import dev.discountdesk.console.api.Sums;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a page says of a file's lines. They are added up as they arrive, since there can be 100,000.
 *
 * @param sums one for each currency
 * @param inNewCycles how many lie in a scheduled cycle that is not recorded yet
 */
@JsonDeserialize(using = LineSummary.Reader.class)
public record LineSummary(List<ChargeLine> first, List<Sums> sums, int inNewCycles) {

    static final int SHOWN = 20;

    static class Reader extends JsonDeserializer<LineSummary> {

        @Override
        public LineSummary deserialize(JsonParser json, DeserializationContext context) throws IOException {
            List<ChargeLine> first = new ArrayList<>();
            Map<String, Sums> sums = new TreeMap<>();
            int inNewCycles = 0;
            while (json.nextToken() != JsonToken.END_ARRAY) {
                ChargeLine line = context.readValue(json, ChargeLine.class);
                if (first.size() < SHOWN) {
                    first.add(line);
                }
                sums.merge(line.currency(), line.sums(), Sums::plus);
                inNewCycles += line.cycleId() == null ? 1 : 0;
            }
            return new LineSummary(first, List.copyOf(sums.values()), inNewCycles);
        }
    }
}
