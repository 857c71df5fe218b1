package dev.discountdesk.order.persistence;

import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.order.domain.Violations;
import dev.discountdesk.platform.json.Json;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.util.List;
import org.hibernate.annotations.Immutable;

@Converter(autoApply = true)
@Immutable
public class ViolationsColumn implements AttributeConverter<Violations, String> {
    @Override
    public String convertToDatabaseColumn(Violations violations) {
        return Json.write(violations.all());
    }

    @Override
    public Violations convertToEntityAttribute(String json) {
        return new Violations(List.of(Json.read(json, Violation[].class)));
    }
}
