package org.fairpool.engine.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.fairpool.api.BadInputException;

/** Makes nodes from text, whose format is told from its content, and from Java values. */
final class Documents {
    private static final Pattern JSON_START = Pattern.compile("\\s*+(\\{|\\[|//|/\\*)");

    private Documents() {}

    static Node parse(String text, Place root) {
        if (text.indexOf('\0') >= 0) {
            throw new BadInputException(root.toString(), "this is not a text file; give YAML or JSON");
        }
        // Old Mac line ends and the end-of-file mark of DOS; then the fixed spaces of text from a web page.
        String exact = text.replace("\r\n", "\n").replace('\r', '\n').replace("\u001A", "");
        String spaced = exact.replace('\u00A0', ' ');
        if (!JSON_START.matcher(spaced).lookingAt()) {
            return YamlReader.read(spaced, root, true);
        }
        try {
            return json(exact, spaced, root);
        } catch (JsonReader.NotJson notJson) {
            // YAML's brackets look like JSON's. Its leniency must not turn a slip in a JSON file into a value.
            if (root.source().toLowerCase(Locale.ROOT).endsWith(".json")) {
                throw notJson.refusal;
            }
            return YamlReader.read(spaced, root, true);
        }
    }

    private static Node json(String exact, String spaced, Place root) throws JsonReader.NotJson {
        try {
            return JsonReader.read(exact, root);
        } catch (JsonReader.NotJson notJson) {
            if (spaced.equals(exact)) {
                throw notJson;
            }
            return JsonReader.read(spaced, root);
        }
    }

    static Node argument(String text, Place place) {
        String word = text.strip();
        if (!word.isEmpty() && "{[\"'".indexOf(word.charAt(0)) >= 0) {
            return YamlReader.read(word, place, false);
        }
        return new Node(place, Scalars.isNull(word) ? null : new Node.Word(word));
    }

    static Node of(Object value, Place place) {
        if (value instanceof Node node) {
            return node;
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, Node> entries = new LinkedHashMap<>();
            map.forEach((key, item) -> entries.put(key.toString(), of(item, place.child(key.toString()))));
            return Node.object(place, entries);
        }
        if (value instanceof Collection<?> list) {
            List<Node> items = new ArrayList<>();
            list.forEach(item -> items.add(of(item, place.child(items.size()))));
            return Node.list(place, items);
        }
        if (value instanceof Double number) {
            return new Node(place, new Node.Word(Scalars.show(number)));
        }
        if (value instanceof Number || value instanceof Boolean) {
            return new Node(place, new Node.Word(value.toString()));
        }
        if (value instanceof String || value instanceof Path) {
            return new Node(place, value.toString());
        }
        throw new IllegalArgumentException("A " + value.getClass().getName() + " cannot be written in YAML or JSON");
    }
}
