package org.fairpool.engine.lifetable;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.table.Headers;
import org.fairpool.engine.table.ReadOptions;

/** The tables that stand one after another in a file, by their descriptions, and the user's choice among them. */
final class Parts {
    private static final int LONGEST_TO_PASTE = 60;
    private static final int MOST_LISTED = 40;

    private final String file;
    private final List<String> names;
    private final ReadOptions options;
    private final List<Integer> chosen;

    Parts(String file, List<String> names, ReadOptions options) {
        this.file = file;
        this.names = names;
        this.options = options;
        this.chosen =
                options.part().map(this::matching).orElseGet(() -> all().boxed().toList());
    }

    private IntStream all() {
        return IntStream.range(0, names.size());
    }

    /** A whole description, or else numbers such as 2 or 1,2, or else words of a description. */
    private List<Integer> matching(String words) {
        List<String> numbers = List.of(words.replaceAll("[ #]", "").split(",", -1));
        return Stream.of(
                        all().filter(part -> names.get(part).equalsIgnoreCase(words)),
                        all().filter(part -> numbers.contains(Integer.toString(part + 1))),
                        all().filter(part -> Headers.mentions(names.get(part), words)))
                .map(parts -> parts.boxed().toList())
                .filter(parts -> !parts.isEmpty())
                .findFirst()
                .orElseThrow(() -> refusal(
                        "there is no part " + Names.quote(words), all().boxed().toList()));
    }

    /** The places of those to read: all, unless the user chose. */
    List<Integer> chosen() {
        return chosen;
    }

    BadInputException clash() {
        return refusal("it holds several tables for the same ages", chosen);
    }

    private BadInputException refusal(String cause, List<Integer> among) {
        if (among.size() < 2) {
            return new BadInputException(file, cause + (names.size() < 2 ? "; the file holds one table" : ""));
        }
        String first = names.get(among.get(0));
        boolean pasteable =
                !first.isEmpty() && first.length() <= LONGEST_TO_PASTE && Collections.frequency(names, first) == 1;
        return new BadInputException(
                file,
                cause + "; the parts are "
                        + among.stream()
                                .limit(MOST_LISTED)
                                .map(part -> (part + 1) + " " + Names.quote(telling(part)))
                                .collect(Collectors.joining(", "))
                        + ". Choose by name, or by numbers such as 1,2 for a select part and its ultimate one: for the"
                        + " first, " + options.give("part", pasteable ? first : Integer.toString(among.get(0) + 1)));
    }

    /** A long description without the words with which all begin. */
    private String telling(int part) {
        String name = names.get(part);
        int shared = 0;
        for (int end = name.indexOf(' ') + 1;
                end > 0 && name.length() > LONGEST_TO_PASTE;
                end = name.indexOf(' ', end) + 1) {
            String start = name.substring(0, end);
            if (!names.stream().allMatch(other -> other.startsWith(start))) {
                break;
            }
            shared = end;
        }
        return name.substring(shared);
    }

    void noteUnread(Inputs inputs) {
        List<String> unread = all().filter(part -> !chosen.contains(part))
                .mapToObj(part -> names.get(part).isEmpty() ? Integer.toString(part + 1) : telling(part))
                .toList();
        if (!unread.isEmpty()) {
            inputs.note(Names.unread(file, "part", unread));
        }
    }
}
