package org.fairpool.reports.output;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Fits a table to the 345 points of an {@code article} page. Headings and long texts wrap; a table that is still too wide
 * is set smaller; and one that is too wide even so is cut into parts, each of which repeats the columns that name a row.
 * Widths are in points, and are a little above those of Computer Modern.
 */
final class LatexColumns {
    static final int PADDING = 4;
    static final int LONGEST_WORD = 14;
    static final int LONGEST_IN_CAPTION = 24;

    private static final Pattern JOINT = Pattern.compile("(?<=\\p{L}[-/_=.])(?=[\\p{L}\\d])");

    private static final double PAGE = 343;
    /** The width of {@code \footnotesize} letters over that of the usual ones. */
    private static final double SMALL = 0.855;

    private static final double WIDEST_UNWRAPPED = 120;
    private static final double NARROWEST_WRAPPED = 85;
    private static final double NARROWEST_HEADING = 45;
    private static final double WIDEST_NAMES = 170;

    private final Layout layout;
    private final List<Integer> all;
    /** At the usual size: each column's widest cell, and the least in which its cells and its heading can be set. */
    private final double[] widest;

    private final double[] least;
    private final double scale;

    LatexColumns(Layout layout) {
        this.layout = layout;
        all = IntStream.range(0, layout.headings().size()).boxed().toList();
        widest = new double[all.size()];
        least = new double[all.size()];
        for (int c : all) {
            for (List<String> row : layout.rows()) {
                widest[c] = Math.max(widest[c], widthOf(row.get(c)));
                least[c] = Math.max(least[c], widestWord(row.get(c)));
            }
            least[c] = wraps(c) ? Math.max(least[c], NARROWEST_WRAPPED) : widest[c];
            String heading = layout.headings().get(c);
            least[c] = Math.max(least[c], Math.max(widestWord(heading), Math.min(widthOf(heading), NARROWEST_HEADING)));
        }
        scale = spare(all, 1) >= 0 ? 1 : SMALL;
    }

    boolean small() {
        return scale < 1;
    }

    /** Whether a column's cells are paragraphs. */
    boolean wraps(int column) {
        return widest[column] > WIDEST_UNWRAPPED;
    }

    /** The columns of each part. */
    List<List<Integer>> parts() {
        int names = naming();
        List<List<Integer>> parts = new ArrayList<>();
        List<Integer> part = new ArrayList<>(all.subList(0, names));
        for (List<Integer> unit : units(names)) {
            int before = part.size();
            part.addAll(unit);
            if (spare(part, scale) < 0 && before > names) {
                parts.add(List.copyOf(part.subList(0, before)));
                part.subList(names, before).clear();
            }
        }
        parts.add(part);
        return parts;
    }

    /** The columns after the names, in runs that no part may cut: a figure with those that qualify it, as far as they fit. */
    private List<List<Integer>> units(int names) {
        List<List<Integer>> units = new ArrayList<>();
        List<Integer> row = new ArrayList<>(all.subList(0, names));
        for (int column : all.subList(names, all.size())) {
            row.add(column);
            if (units.isEmpty() || !qualifies(column) || spare(row, scale) < 0) {
                units.add(new ArrayList<>());
                row.subList(names, row.size() - 1).clear();
            }
            units.get(units.size() - 1).add(column);
        }
        return units;
    }

    /** An error, a range or a heading that recurs, such as "Place", means nothing without the column before it. */
    private boolean qualifies(int column) {
        String heading = layout.headings().get(column);
        return heading.startsWith("±")
                || heading.startsWith("95%")
                || Collections.frequency(layout.headings(), heading) > 1;
    }

    /** A column's width as set. Paragraphs share the room that is left over, and if there are none, headings do. */
    int width(int column, List<Integer> part) {
        long paragraphs = part.stream().filter(this::wraps).count();
        double share = paragraphs == 0 ? 1.0 / part.size() : wraps(column) ? 1.0 / paragraphs : 0;
        double width = scale * least[column] + share * Math.max(0, spare(part, scale));
        return (int) Math.min(
                width,
                scale * Math.max(widest[column], widthOf(layout.headings().get(column))) + 1);
    }

    List<String> heading(int column, List<Integer> part) {
        return wrap(layout.headings().get(column), width(column, part));
    }

    /** About how many lines of text a part takes. */
    int lines(List<Integer> part) {
        int lines =
                1 + part.stream().mapToInt(c -> heading(c, part).size()).max().orElse(0);
        for (List<String> row : layout.rows()) {
            lines += part.stream()
                    .filter(this::wraps)
                    .mapToInt(c -> wrap(row.get(c), width(c, part)).size())
                    .max()
                    .orElse(1);
        }
        return lines;
    }

    /** A word in pieces of at most so many characters, cut at its joints if it has any. */
    static List<String> pieces(String word, int longest) {
        return word.length() <= longest
                ? evenPieces(word, longest)
                : JOINT.splitAsStream(word)
                        .flatMap(limb -> evenPieces(limb, longest).stream())
                        .toList();
    }

    private static List<String> evenPieces(String word, int longest) {
        int[] characters = word.codePoints().toArray();
        List<String> pieces = new ArrayList<>();
        int count = (characters.length + longest - 1) / longest;
        for (int piece = 0; piece < count; piece++) {
            int from = piece * characters.length / count;
            pieces.add(new String(characters, from, (piece + 1) * characters.length / count - from));
        }
        return pieces;
    }

    /** How many leading columns it takes to tell the rows apart, as far as there is room to repeat them. */
    private int naming() {
        int count = Math.min(1, all.size());
        while (count < all.size() && PAGE - spare(all.subList(0, count + 1), scale) <= WIDEST_NAMES) {
            int taken = count;
            if (layout.rows().stream()
                            .map(row -> row.subList(0, taken))
                            .distinct()
                            .count()
                    == layout.rows().size()) {
                break;
            }
            count++;
        }
        return count;
    }

    private double spare(List<Integer> part, double size) {
        return PAGE
                - part.stream().mapToDouble(c -> size * least[c] + 2 * PADDING).sum();
    }

    private List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>(List.of(""));
        for (String word : Splitter.on(' ').split(text)) {
            String gap = " ";
            for (String piece : pieces(word, LONGEST_WORD)) {
                String line = lines.get(lines.size() - 1);
                if (line.isEmpty() || scale * widthOf(line + gap + piece) <= width) {
                    lines.set(lines.size() - 1, line.isEmpty() ? piece : line + gap + piece);
                } else {
                    lines.add(piece);
                }
                gap = "";
            }
        }
        return lines;
    }

    private static double widestWord(String text) {
        return Splitter.on(' ')
                .splitToStream(text)
                .flatMap(word -> pieces(word, LONGEST_WORD).stream())
                .mapToDouble(LatexColumns::widthOf)
                .max()
                .orElse(0);
    }

    private static double widthOf(String text) {
        // A leading hyphen may be set as a minus sign.
        return text.codePoints().mapToDouble(LatexColumns::widthOf).sum() + (text.startsWith("-") ? 4 : 0);
    }

    private static double widthOf(int character) {
        if (".,:;'`!il[]|".indexOf(character) >= 0) {
            return 2.8;
        }
        if (" -fjrstI()".indexOf(character) >= 0) {
            return 4;
        }
        if ("0123456789acegoz/*$_{}\\?".indexOf(character) >= 0) {
            return 5;
        }
        if ("bdhknpquvxy".indexOf(character) >= 0) {
            return 5.6;
        }
        return "MW".indexOf(character) >= 0 || character > 0x2000 ? 10.3 : "m%#".indexOf(character) >= 0 ? 8.4 : 7.9;
    }
}
