package nerode.notation.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import org.jspecify.annotations.Nullable;

/** A JSON value with its place. What is absent, or of another type than asked for, is empty. */
record Json(Span text, Map<String, Json> members, List<Json> items) {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    static Json parse(Span text) {
        try (JsonParser parser = FACTORY.createParser(text.toString().toCharArray())) {
            parser.nextToken();
            Json root = value(parser, text, 0, new int[1]);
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

    private static Json value(JsonParser parser, Span source, int depth, int[] count) throws IOException {
        int offset = offset(parser.currentTokenLocation(), source);
        JsonToken token = parser.currentToken();
        Span text = source.rewritten(
                token.isScalarValue() && token != JsonToken.VALUE_NULL ? parser.getText() : "", offset);
        Limits.check(++count[0], text);
        if (depth > Limits.MAX_NESTING) {
            throw text.fault(0, "notation.file.too-deep", Limits.MAX_NESTING);
        }
        Map<String, Json> members = token == JsonToken.START_OBJECT ? new LinkedHashMap<>(4) : Map.of();
        List<Json> items = token == JsonToken.START_ARRAY ? new ArrayList<>() : List.of();
        while (token == JsonToken.START_OBJECT && parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            parser.nextToken();
            members.put(name, value(parser, source, depth + 1, count));
        }
        while (token == JsonToken.START_ARRAY && parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(parser, source, depth + 1, count));
        }
        return new Json(text, members, items);
    }

    boolean has(String name) {
        return members.containsKey(name);
    }

    Json get(String name) {
        Json member = members.get(name);
        return member != null ? member : new Json(text.slice(0, 0), Map.of(), List.of());
    }

    String string() {
        return text.toString();
    }

    List<String> strings() {
        return items.stream().map(Json::string).toList();
    }

    boolean isTrue() {
        return text.is("true");
    }

    /** A member's name, in the place of this value. */
    Span key(String name) {
        return text.rewritten(name, 0);
    }
}
