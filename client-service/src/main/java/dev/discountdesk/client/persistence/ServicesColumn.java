package dev.discountdesk.client.persistence;

import dev.discountdesk.client.domain.Service;
import dev.discountdesk.client.domain.Services;
import dev.discountdesk.platform.json.Json;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.util.List;
import org.hibernate.annotations.Immutable;

@Converter(autoApply = true)
@Immutable
public class ServicesColumn implements AttributeConverter<Services, String> {
    @Override
    public String convertToDatabaseColumn(Services services) {
        return write(services);
    }

    @Override
    public Services convertToEntityAttribute(String json) {
        return read(json);
    }

    static String write(Services services) {
        return Json.write(services.all());
    }

    static Services read(String json) {
        return new Services(List.of(Json.read(json, Service[].class)));
    }
}
