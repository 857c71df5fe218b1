package dev.discountdesk.platform.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.deser.std.StdDelegatingDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.StdDelegatingSerializer;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.databind.type.TypeFactory;
import com.fasterxml.jackson.databind.util.Converter;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.policy.Offer;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.FlatValue;
import dev.discountdesk.contracts.value.Months;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Terms;
import java.time.LocalDate;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Spells the shared values in JSON, so that they need no annotations. */
final class ContractsModule extends SimpleModule {
    /** The format follows from the content, so it is written and never bound. It comes first, to be found early. */
    @JsonPropertyOrder("format")
    private interface WithFormat {
        @JsonProperty(access = JsonProperty.Access.READ_ONLY)
        int format();
    }

    /** Leaves out what a reader assumes anyway. A snapshot holds these facts by the thousand. */
    @SuppressWarnings("UnusedMethod") // Jackson reads the annotations.
    private interface WithoutDefaults {
        @JsonInclude(value = JsonInclude.Include.CUSTOM, valueFilter = AlwaysInDefaultGroup.class)
        BillGroupHistory billGroups();

        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        Set<ClientQuery.Reach> cutReaches();
    }

    /** Jackson leaves out the values that its filter says it equals. */
    private record AlwaysInDefaultGroup() {
        @Override
        public boolean equals(@Nullable Object history) {
            return BillGroupHistory.ALWAYS_DEFAULT.equals(history);
        }

        @Override
        public int hashCode() {
            return BillGroupHistory.ALWAYS_DEFAULT.hashCode();
        }
    }

    ContractsModule() {
        super("contracts");
        // Several times cheaper than the general date formatter, and an order holds many days.
        asText(LocalDate.class, Days::parse);
        asText(ClientId.class, ClientId::new);
        asText(ServiceCode.class, ServiceCode::new);
        asText(DiscountType.class, DiscountType::new);
        asText(Percent.class, Percent::parse);
        writeAs(Months.class, Integer.class, Months::count);
        readFrom(Months.class, Integer.class, Months::new);
        writeAs(FixedAmount.class, FlatValue.class, FlatValue::of);
        readFrom(FixedAmount.class, FlatValue.class, flat -> (FixedAmount) flat.toValue());
        writeAs(Terms.class, FlatTerms.class, FlatTerms::new);
        readFrom(Terms.class, FlatTerms.class, FlatTerms::toTerms);
        writeAs(Offer.class, OfferJson.class, OfferJson::new);
        readFrom(Offer.class, OfferJson.class, OfferJson::toOffer);
        asText(BillGroup.class, BillGroup::new);
        setMixInAnnotation(Submission.class, WithFormat.class);
        setMixInAnnotation(ClientFacts.class, WithoutDefaults.class);
        writeAs(OrderItem.class, ItemJson.class, ItemJson::of);
        readFrom(OrderItem.class, ItemJson.class, ItemJson::toItem);
        writeAs(Discount.class, DiscountJson.class, DiscountJson::of);
        readFrom(Discount.class, DiscountJson.class, DiscountJson::toDiscount);
        readFrom(Verdict.class, VerdictJson.class, VerdictJson::toVerdict);
    }

    private <T> void asText(Class<T> type, Function<String, T> parse) {
        addSerializer(type, ToStringSerializer.instance);
        readFrom(type, String.class, parse);
    }

    private <T, J> void writeAs(Class<T> type, Class<J> shape, Function<T, J> convert) {
        addSerializer(type, new StdDelegatingSerializer(type, new Conversion<>(type, shape, convert)));
    }

    private <T, J> void readFrom(Class<T> type, Class<J> shape, Function<J, T> convert) {
        addDeserializer(type, new StdDelegatingDeserializer<>(new Conversion<>(shape, type, convert)));
    }

    private record Conversion<I, O>(Class<I> from, Class<O> to, Function<I, O> function) implements Converter<I, O> {
        @Override
        public O convert(I value) {
            return function.apply(value);
        }

        @Override
        public JavaType getInputType(TypeFactory types) {
            return types.constructType(from);
        }

        @Override
        public JavaType getOutputType(TypeFactory types) {
            return types.constructType(to);
        }
    }
}
