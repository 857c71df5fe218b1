package dev.discountdesk.platform.request;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.discountdesk.contracts.value.InvalidValueException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fills a {@link Request} from JSON. Unlike data binding it coerces nothing and goes on after a fault, so that a
 * caller learns of all of them at once.
 */
final class StrictJson {
    private static final int MAX_NESTING = 32;
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_NESTING)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .build())
            .build();

    /** Stands in for unreadable text, so that checks across fields still see that the field was sent. */
    private static final String UNREADABLE = "";

    private final JsonParser parser;

    private StrictJson(JsonParser parser) {
        this.parser = parser;
    }

    /** Gives null if the body is no JSON object, which is then reported. */
    static <R> @Nullable R read(byte[] body, Class<R> type, Faults faults) {
        try (JsonParser parser = JSON.createParser(decode(body))) {
            parser.nextToken();
            StrictJson json = new StrictJson(parser);
            R request = type.cast(json.object(type, faults));
            if (request != null && json.hasMore()) {
                faults.add("TRAILING_CONTENT", "goes on after the end of its JSON object.", null);
            }
            return request;
        } catch (CharacterCodingException notUtf8) {
            faults.add("INVALID_JSON", "is not UTF-8.", null);
        } catch (StreamConstraintsException tooDeep) {
            faults.add("TOO_DEEP", "must be nested at most " + MAX_NESTING + " deep.", null);
        } catch (JsonProcessingException broken) {
            faults.add("INVALID_JSON", "is not valid JSON" + where(broken.getLocation()) + ".", null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return null;
    }

    private static String decode(byte[] body) throws CharacterCodingException {
        String text = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(body))
                .toString();
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static String where(@Nullable JsonLocation at) {
        return at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
    }

    private boolean hasMore() throws IOException {
        try {
            return parser.nextToken() != null;
        } catch (JsonProcessingException notEvenJson) {
            return true;
        }
    }

    private @Nullable Object object(Class<?> type, Faults here) throws IOException {
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            return wrongType("an object", here);
        }
        RequestShape shape = RequestShape.of(type);
        @Nullable Object[] values = new Object[shape.size()];
        BitSet seen = new BitSet();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            parser.nextToken();
            RequestShape.Field field = shape.field(name);
            if (field == null) {
                here.at(name).add("UNKNOWN_FIELD", "is not a field here. The fields are " + shape.names() + ".", null);
                parser.skipChildren();
            } else if (seen.get(field.position())) {
                here.at(name).add("REPEATED_FIELD", "is given more than once.", null);
                parser.skipChildren();
            } else {
                seen.set(field.position());
                values[field.position()] = value(field, here.at(name));
            }
        }
        return shape.create(values);
    }

    private @Nullable Object value(RequestShape.Field field, Faults here) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.VALUE_NULL) {
            return field.kind() == RequestShape.Kind.REMOVABLE_TEXT ? "" : null;
        }
        return switch (field.kind()) {
            case TEXT, REMOVABLE_TEXT -> text("a string", here);
            case DECIMAL -> token.isNumeric() ? parser.getText() : text("a number, or one in a string", here);
            case FLAG ->
                token.isBoolean() ? Boolean.valueOf(parser.getBooleanValue()) : wrongType("true or false", here);
            case OBJECT -> object(field.entryType(), here);
            case LIST -> token == JsonToken.START_ARRAY ? entries(field, here) : wrongType("an array", here);
        };
    }

    private String text(String expected, Faults here) throws IOException {
        if (!parser.hasToken(JsonToken.VALUE_STRING)) {
            wrongType(expected, here);
            return UNREADABLE;
        }
        try {
            return Text.storable(parser.getText());
        } catch (InvalidValueException invalid) {
            here.unreadable(invalid.code(), invalid.getMessage(), parser.getText());
            return UNREADABLE;
        }
    }

    private List<@Nullable Object> entries(RequestShape.Field field, Faults here) throws IOException {
        List<@Nullable Object> entries = new ArrayList<>();
        int count = 0;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (++count <= field.maxEntries()) {
                Faults place = here.at(entries.size());
                entries.add(
                        field.entryType() == String.class ? text("a string", place) : object(field.entryType(), place));
            } else {
                parser.skipChildren();
            }
        }
        if (count > field.maxEntries()) {
            here.add("TOO_MANY", "must have at most " + field.maxEntries() + " entries, not " + count + ".", null);
        }
        return entries;
    }

    private @Nullable Object wrongType(String expected, Faults here) throws IOException {
        JsonToken token = parser.currentToken();
        here.unreadable(
                "WRONG_TYPE",
                "must be " + expected + ".",
                token != null && token.isScalarValue() ? parser.getText() : null);
        parser.skipChildren();
        return null;
    }
}
