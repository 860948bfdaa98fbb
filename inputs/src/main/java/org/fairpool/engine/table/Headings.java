package org.fairpool.engine.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What stands over each column of a table: its header, and the names of the groups that it is in. Immutable. */
final class Headings {
    private static final String JOIN = " / ";
    private static final Pattern POSITION = Pattern.compile("(?:.* )?#(\\d{1,6})");

    /** The ways in which a user's words may fit a heading, the closest first. */
    private static final List<BiPredicate<String, String>> FITS = List.of(
            String::equals,
            (heading, words) -> Headers.key(heading).equals(Headers.key(words)),
            (heading, words) -> Pattern.compile("(?<!\\p{L})" + Pattern.quote(Headers.fold(words)) + "(?!\\p{L})")
                    .matcher(Headers.fold(heading))
                    .find(),
            (heading, words) -> Headers.fold(heading).contains(Headers.fold(words)));

    private final List<String> headers;
    private final List<List<String>> stacks;
    private final Map<String, Integer> headerCounts = new HashMap<>();
    private final Map<String, Integer> endingCounts = new HashMap<>();

    private Headings(List<String> headers, List<List<String>> stacks) {
        this.headers = List.copyOf(headers);
        this.stacks = stacks;
        headers.forEach(header -> headerCounts.merge(header, 1, Integer::sum));
        IntStream.range(0, size())
                .boxed()
                .flatMap(this::endings)
                .forEach(ending -> endingCounts.merge(ending, 1, Integer::sum));
    }

    /** Headers with nothing over them. */
    static Headings plain(List<String> headers) {
        return stacked(headers, List.of(headers));
    }

    /**
     * Headers that stand among several rows of headings. In all but the last, a heading reaches to the right as far as
     * the next one in its own row or in any above it.
     */
    static Headings stacked(List<String> headers, List<List<String>> rows) {
        List<List<String>> stacks = new ArrayList<>();
        headers.forEach(header -> stacks.add(new ArrayList<>(rows.size())));
        boolean[] opensGroup = new boolean[headers.size()];
        for (int level = 0; level < rows.size(); level++) {
            List<String> row = rows.get(level);
            String reaching = "";
            for (int column = 0; column < headers.size(); column++) {
                String own = column < row.size() ? row.get(column) : "";
                opensGroup[column] |= !own.isEmpty();
                reaching = opensGroup[column] || level == rows.size() - 1 ? own : reaching;
                if (!reaching.isEmpty() && !stacks.get(column).contains(reaching)) {
                    stacks.get(column).add(reaching);
                }
            }
        }
        return new Headings(headers, stacks);
    }

    int size() {
        return headers.size();
    }

    /** A column's own header; empty if it has none. */
    String header(int column) {
        return headers.get(column);
    }

    /** All that stands over a column, from the top. */
    List<String> stack(int column) {
        return Collections.unmodifiableList(stacks.get(column));
    }

    /** The shortest name that tells a column from the others, and by which a user may choose it. */
    String name(int column) {
        String header = header(column);
        if (!header.isEmpty() && headerCounts.getOrDefault(header, 0) == 1) {
            return header;
        }
        return endings(column)
                .filter(ending -> endingCounts.getOrDefault(ending, 0) == 1 && !headerCounts.containsKey(ending))
                .findFirst()
                .orElse((header + " #" + (column + 1)).strip());
    }

    /** A column's lowest heading, then its lowest two, and so on. */
    private Stream<String> endings(int column) {
        List<String> stack = stacks.get(column);
        return IntStream.rangeClosed(1, stack.size())
                .mapToObj(count -> String.join(JOIN, stack.subList(stack.size() - count, stack.size())));
    }

    /** The columns that a user's words fit best: a header, parts of a stack of headings, or a place such as #3. */
    List<Integer> matching(String words) {
        List<Integer> same = IntStream.range(0, size())
                .filter(column -> header(column).equals(words)
                        || (words.contains(JOIN) && endings(column).anyMatch(words::equals)))
                .boxed()
                .toList();
        if (!same.isEmpty()) {
            return same;
        }
        if (POSITION.matcher(words).matches()) {
            int column = Integer.parseInt(words.substring(1)) - 1;
            return column >= 0 && column < size() ? List.of(column) : List.of();
        }
        List<Integer> found = IntStream.range(0, size()).boxed().toList();
        for (String part : Arrays.asList(words.split(JOIN, -1))) {
            List<Integer> among = found;
            found = FITS.stream()
                    .map(fit -> among.stream()
                            .filter(column ->
                                    stacks.get(column).stream().anyMatch(heading -> fit.test(heading, part.strip())))
                            .toList())
                    .filter(fitting -> !fitting.isEmpty())
                    .findFirst()
                    .orElse(List.of());
        }
        return found;
    }
}
