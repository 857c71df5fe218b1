package dev.discountdesk.order.persistence;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.order.domain.Items;
import dev.discountdesk.platform.json.Json;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.util.List;
import org.hibernate.annotations.Immutable;

@Converter(autoApply = true)
@Immutable
public class ItemsColumn implements AttributeConverter<Items, String> {
    @Override
    public String convertToDatabaseColumn(Items items) {
        return Json.write(items.all());
    }

    @Override
    public Items convertToEntityAttribute(String json) {
        return new Items(List.of(Json.read(json, OrderItem[].class)));
    }
}
