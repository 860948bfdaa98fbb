package org.fairpool.engine.input;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Replaces the value at a key path. */
final class Edits {
    /** The keys that go beside a file's path. A rule may have a unit too, but its id is no file's name. */
    private static final Set<String> FILE_CHOICES = Set.of(
            "sheet",
            "decimal",
            "dates",
            "separator",
            "encoding",
            "where",
            "columns",
            "unit",
            "part",
            "cohort",
            "negate");

    private Edits() {}

    static Node replace(Node root, String keyPath, Node replacement) {
        List<String> steps = Splitter.on('.').splitToList(keyPath.replaceAll("\\[([^\\[\\]]*)]", ".$1"));
        if (steps.contains("") || steps.size() > Limits.NESTING) {
            throw replacement.fault(
                    Names.quote(keyPath) + " is not a key path; write one such as rule.unit or members[0].age");
        }
        return replace(root, steps, replacement);
    }

    private static Node replace(Node node, List<String> steps, Node replacement) {
        if (steps.isEmpty()) {
            return replacement;
        }
        String step = steps.get(0);
        List<String> rest = steps.subList(1, steps.size());
        if (node.isList()) {
            List<Node> items = new ArrayList<>(node.list());
            int index = index(items, step, replacement);
            items.set(index, replace(items.get(index), rest, replacement));
            return Node.list(node.place, items);
        }
        // A word such as nan or inf may be a plugin's id.
        if (node.isNumber() && node.text().chars().anyMatch(Character::isDigit)) {
            throw replacement.fault("there is no key " + Names.quote(step) + " under the number at " + node.place()
                    + "; replace the whole value");
        }
        Map<String, Node> entries = new LinkedHashMap<>();
        if (node.isScalar()) {
            entries.put(FILE_CHOICES.contains(step) && !isPluginId(node.text()) ? "path" : "id", node);
        } else if (!node.isNull()) {
            entries.putAll(node.entries());
        }
        entries.put(step, replace(entries.getOrDefault(step, new Node(replacement.place, null)), rest, replacement));
        return Node.object(node.place, entries);
    }

    private static boolean isPluginId(String word) {
        return word.matches("[\\w-]+");
    }

    private static int index(List<Node> items, String step, Node replacement) {
        if (step.matches("\\d{1,9}") && Integer.parseInt(step) < items.size()) {
            return Integer.parseInt(step);
        }
        for (int index = 0; index < items.size(); index++) {
            Node item = items.get(index);
            if (item.isObject()
                    && item.find("id").filter(id -> id.toString().equals(step)).isPresent()) {
                return index;
            }
        }
        throw replacement.fault("the list has no item " + Names.quote(step) + "; "
                + (items.isEmpty()
                        ? "it is empty"
                        : "give an item's id, or its index from 0 to " + (items.size() - 1)));
    }
}
