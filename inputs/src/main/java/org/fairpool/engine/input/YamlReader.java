package org.fairpool.engine.input;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fairpool.api.BadInputException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Reads YAML from the parser's events, so that no tag builds an object or fetches anything. Aliases and merge keys
 * work, and each use is charged to the document's budget in full.
 */
final class YamlReader {
    // The parser copies its window at each refill, which with a small buffer is quadratic in a long word.
    private static final int BUFFER = 1 << 18;
    private static final Pattern TABS_NOT_INDENTING =
            Pattern.compile("(?m)(?<=[^\\t\\n ]) *+\\t[\\t ]*+|^[\\t ]++(?=#|$)");
    private static final String NOT_YAML = "this is not valid YAML: ";

    private final Iterator<Event> events;
    private final boolean lines;
    private final Budget budget = new Budget();
    private final Map<String, Node> anchors = new HashMap<>();

    private YamlReader(Iterator<Event> events, boolean lines) {
        this.events = events;
        this.lines = lines;
    }

    static Node read(String text, Place root, boolean lines) {
        try {
            return parse(text, root, lines);
        } catch (BadInputException refusal) {
            // YAML allows tabs between words and on empty lines, but the parser does not.
            if (!(text.indexOf('\t') >= 0
                    && String.valueOf(refusal.getMessage()).contains(NOT_YAML))) {
                throw refusal;
            }
            return parse(TABS_NOT_INDENTING.matcher(text).replaceAll(" "), root, lines);
        }
    }

    private static Node parse(String text, Place root, boolean lines) {
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(Math.min(BUFFER, text.length() + 16))
                .build();
        try {
            return new YamlReader(new Parse(settings).parseReader(reader(text)).iterator(), lines).document(root);
        } catch (MarkedYamlEngineException malformed) {
            int line =
                    malformed.getProblemMark().map(mark -> mark.getLine() + 1).orElse(0);
            throw notYaml(root.onLine(lines ? line : 0), explain(malformed, lines));
        } catch (ReaderException unprintable) {
            long line = 1
                    + text.chars()
                            .takeWhile(character -> character != unprintable.getCodePoint())
                            .filter(character -> character == '\n')
                            .count();
            throw notYaml(root.onLine(lines ? (int) line : 0), "there is a control character; remove it");
        } catch (YamlEngineException | IllegalArgumentException malformed) {
            throw notYaml(root, String.valueOf(malformed.getMessage()));
        }
    }

    /** The parser overruns its buffer if half a surrogate pair fills the last place, so that place is kept free. */
    private static Reader reader(String text) {
        return new StringReader(text) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                return super.read(buffer, offset, length > 1 ? length - 1 : length);
            }
        };
    }

    private static String explain(MarkedYamlEngineException malformed, boolean lines) {
        String problem = String.valueOf(malformed.getProblem());
        if (problem.contains("TAB")) {
            return "the line is indented with a tab; use spaces";
        }
        if (problem.contains("escape")) {
            return "a backslash within double quotes starts an escape; use single quotes, or / in a path";
        }
        String context =
                malformed.getContext() == null || malformed.getContext().isEmpty()
                        ? ""
                        : " " + malformed.getContext()
                                + malformed
                                        .getContextMark()
                                        .filter(mark -> lines)
                                        .map(mark -> " from line " + (mark.getLine() + 1))
                                        .orElse("");
        return problem + context + "; check the indentation, brackets and quotes, and that a space follows each colon";
    }

    private static BadInputException notYaml(Place place, String cause) {
        return new BadInputException(place.toString(), NOT_YAML + cause.replaceAll("\\p{Cc}", " "));
    }

    private Node document(Place root) {
        Node document = new Node(root, null);
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof NodeEvent) {
                Node next = value(event, root, 0);
                if (!next.isNull() && !document.isNull()) {
                    throw new BadInputException(
                            root.onLine(line(event)).toString(),
                            "a second document starts here; remove the --- or put it in a file of its own");
                }
                document = next.isNull() ? document : next;
            }
        }
        return document;
    }

    private Node value(Event event, Place place, int depth) {
        if (event instanceof AliasEvent alias) {
            String name = alias.getAlias().getValue();
            Node anchored = anchors.get(name);
            if (anchored == null) {
                throw new BadInputException(
                        place.toString(),
                        "the alias " + Names.quote("*" + name) + " has no complete anchor before it; "
                                + "mark a value with & and that name, or put this text in quotes");
            }
            charge(anchored, place, depth);
            return anchored;
        }
        budget.spend(place, depth);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            String text = scalar.getValue();
            if (scalar.isPlain()) {
                node = new Node(place, Scalars.isNull(text) ? null : new Node.Word(text));
            } else {
                node = new Node(place, text);
            }
        } else {
            node = event.getEventId() == Event.ID.SequenceStart ? list(place, depth) : object(place, depth);
        }
        ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), node));
        return node;
    }

    private Node list(Place place, int depth) {
        List<Node> items = new ArrayList<>();
        for (Event event = events.next(); event.getEventId() != Event.ID.SequenceEnd; event = events.next()) {
            items.add(value(event, place.child(items.size()).onLine(line(event)), depth + 1));
        }
        return Node.list(place, items);
    }

    private Node object(Place place, int depth) {
        Map<String, Node> entries = new LinkedHashMap<>();
        for (Event event = events.next(); event.getEventId() != Event.ID.MappingEnd; event = events.next()) {
            int line = line(event);
            if (!(event instanceof ScalarEvent name)) {
                throw new BadInputException(place.onLine(line).toString(), "a key must be a word; write key: value");
            }
            String key = budget.key(
                    name.getValue(), entries, place.child(name.getValue()).onLine(line));
            entries.put(key, value(events.next(), place.child(key).onLine(line), depth + 1));
        }
        Node merged = entries.remove("<<");
        if (merged != null) {
            for (Node defaults : merged.isList() ? merged.list() : List.of(merged)) {
                defaults.entries().forEach(entries::putIfAbsent);
            }
        }
        return Node.object(place, entries);
    }

    private void charge(Node node, Place place, int depth) {
        budget.spend(place, depth);
        if (node.isList()) {
            node.list().forEach(item -> charge(item, place, depth + 1));
        } else if (node.isObject()) {
            node.entries().values().forEach(item -> charge(item, place, depth + 1));
        }
    }

    private int line(Event event) {
        return lines ? event.getStartMark().map(Mark::getLine).orElse(-1) + 1 : 0;
    }
}
