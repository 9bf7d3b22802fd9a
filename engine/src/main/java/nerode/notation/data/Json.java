package nerode.notation.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import org.jspecify.annotations.Nullable;

/** Parses JSON, and allows the comments and trailing commas of one that was typed. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build();

    private final JsonParser parser;
    private final Span source;
    private int count;

    private Json(JsonParser parser, Span source) {
        this.parser = parser;
        this.source = source;
    }

    public static Value parse(Span text) {
        try (JsonParser parser = FACTORY.createParser(text.toString().toCharArray())) {
            parser.nextToken();
            Value root = new Json(parser, text).value(0);
            if (parser.nextToken() != null) {
                throw text.fault(offset(parser.currentTokenLocation(), text), "notation.file.bad-json");
            }
            return root;
        } catch (IOException e) {
            JsonLocation location = e instanceof JsonProcessingException fault ? fault.getLocation() : null;
            throw text.fault(offset(location, text), "notation.file.bad-json");
        }
    }

    private static int offset(@Nullable JsonLocation location, Span text) {
        return location == null ? 0 : (int) Math.max(0, Math.min(text.length(), location.getCharOffset()));
    }

    private Span here(String text) {
        return source.rewritten(text, offset(parser.currentTokenLocation(), source));
    }

    private Value value(int depth) throws IOException {
        JsonToken token = parser.currentToken();
        Span place = here("");
        Limits.check(++count, place);
        if (depth > Limits.MAX_NESTING) {
            throw place.fault(0, "notation.file.too-deep", Limits.MAX_NESTING);
        }
        if (token == JsonToken.START_OBJECT) {
            Map<String, Value> members = new LinkedHashMap<>(4);
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                Span name = here(parser.currentName());
                parser.nextToken();
                Value.put(members, name, value(depth + 1));
            }
            return Value.map(place, members);
        }
        if (token == JsonToken.START_ARRAY) {
            List<Value> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(depth + 1));
            }
            return Value.collection(Value.Type.LIST, place, items);
        }
        return token == JsonToken.VALUE_NULL ? Value.absent(place) : Value.scalar(here(parser.getText()));
    }
}
