package org.fairpool.engine.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairpool.api.BadInputException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Reads JSON, with the comments and trailing commas that editors allow. */
final class JsonReader {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    /** The text breaks JSON's grammar, though it may yet be YAML. */
    static final class NotJson extends Exception {
        private static final long serialVersionUID = 1L;

        final BadInputException refusal;

        NotJson(Place place, String cause) {
            refusal = new BadInputException(place.toString(), "this is not valid JSON: " + cause);
        }
    }

    private final JsonParser parser;
    private final Budget budget = new Budget();

    private JsonReader(JsonParser parser) {
        this.parser = parser;
    }

    static Node read(String text, Place root) throws NotJson {
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
            JsonReader reader = new JsonReader(parser);
            if (parser.nextToken() == null) {
                throw new NotJson(root, "it holds only comments");
            }
            Node node = reader.value(root, 0);
            if (parser.nextToken() != null) {
                throw new NotJson(root.onLine(reader.line()), "there is more after the closing bracket; remove it");
            }
            return node;
        } catch (JacksonException malformed) {
            TokenStreamLocation location = malformed.getLocation();
            throw new NotJson(
                    root.onLine(location == null ? 0 : location.getLineNr()),
                    String.valueOf(malformed.getOriginalMessage())
                            .replaceAll("(?s) \\((start marker|for \\w+ starting) at .*", "")
                            .replaceAll("\\p{Cc}", " "));
        }
    }

    private Node value(Place place, int depth) {
        budget.spend(place, depth);
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, Node> entries = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String name = parser.currentName();
                int line = line();
                String key = budget.key(name, entries, place.child(name).onLine(line));
                parser.nextToken();
                entries.put(key, value(place.child(key).onLine(line), depth + 1));
            }
            return Node.object(place, entries);
        }
        if (token == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(place.child(items.size()).onLine(line()), depth + 1));
            }
            return Node.list(place, items);
        }
        if (token == JsonToken.VALUE_NULL) {
            return new Node(place, null);
        }
        String text = parser.getString();
        return new Node(place, token == JsonToken.VALUE_STRING ? text : new Node.Word(text));
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }
}
