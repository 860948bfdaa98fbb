package org.fairpool.engine.table;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a grid's header below any titles, notes and names of groups of columns. */
final class HeaderFinder {
    private static final int SAMPLE_ROWS = 200;
    private static final int SAMPLE_COLUMNS = 60;
    private static final int LOOK_AHEAD = 30;
    private static final Set<String> NO_NUMBER = Set.of("NA", "NaN", ".", "n/a", "N/A");

    /**
     * What a row looks like.
     *
     * @param breadth its filled cells, an empty corner counting as one
     * @param figures whether it has a number or a date
     * @param common how many of its cells are common headers
     */
    private record Look(int row, int breadth, boolean figures, int common, boolean units) {}

    private static final Comparator<Look> LIKELIER =
            Comparator.comparingInt(Look::common).thenComparingInt(Look::breadth);

    private final Grid grid;
    private final Set<String> chosen;
    private final List<Look> looks;
    private final int usualBreadth;

    /** A finder for which the headers that the user chose count as common ones. */
    HeaderFinder(Grid grid, Collection<String> chosen) {
        this.chosen = Set.copyOf(chosen);
        this.grid = grid;
        this.looks = IntStream.range(0, Math.min(grid.rows(), SAMPLE_ROWS))
                .mapToObj(this::look)
                .toList();
        this.usualBreadth = looks.stream()
                .filter(Look::figures)
                .collect(Collectors.groupingBy(Look::breadth, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    private Look look(int row) {
        List<String> filled =
                grid.row(row).stream().filter(cell -> !cell.isEmpty()).toList();
        List<String> words = filled.stream()
                .limit(SAMPLE_COLUMNS)
                .filter(cell -> !isFigure(cell))
                .toList();
        boolean figures = words.size() < Math.min(filled.size(), SAMPLE_COLUMNS);
        return new Look(
                row,
                filled.size() + (grid.cell(row, 0).isEmpty() ? 1 : 0),
                figures,
                row > LOOK_AHEAD && figures
                        ? 0
                        : (int) words.stream()
                                .filter(word -> Headers.isCommon(word) || chosen.contains(word))
                                .count(),
                !figures && words.stream().allMatch(Units::isUnit));
    }

    private static boolean isFigure(String cell) {
        // £000 is a unit, though it could be read as no pounds.
        boolean unit = cell.contains("000") && !Character.isDigit(cell.charAt(0)) && Units.isUnit(cell);
        return !unit && (NO_NUMBER.contains(cell) || Numerals.isNumber(cell) || Dates.isDate(cell));
    }

    /** Whether the grid has any figures beside one another. */
    boolean holdsFigures() {
        return usualBreadth > 1;
    }

    /** The header's row. The grid must have one. */
    int header() {
        if (usualBreadth == 0) {
            return looks.stream().max(LIKELIER).orElseThrow().row();
        }
        return wordyHeader().orElseGet(this::headerWithFigures).row();
    }

    /** Whether a row holds the units of the header above it. */
    boolean isUnits(int row) {
        return row < looks.size() && looks.get(row).units();
    }

    /** The likeliest row of words above the first figures. */
    private Optional<Look> wordyHeader() {
        Look best = null;
        Look found = null;
        for (Look look : looks) {
            if (!isBroad(look)
                    || (look.units()
                            && (best != null
                                    || (look.row() > 0
                                            && looks.get(look.row() - 1).common() > 0)))) {
                continue;
            }
            if (!look.figures()) {
                if (best == null || replaces(look, best, found)) {
                    best = look;
                }
            } else if (best != null) {
                if (found == null && look.breadth() > best.breadth() + 1 && look.common() > best.common()) {
                    return Optional.of(look);
                }
                found = best;
                if (found.common() > 1 && shortfall(found) <= 0) {
                    break;
                }
            }
        }
        return Optional.ofNullable(found);
    }

    /**
     * Whether a row of words is a likelier header than the best one above it.
     *
     * @param found the last row that figures have followed, if any
     */
    private boolean replaces(Look look, Look best, @Nullable Look found) {
        if (found != null && look.row() > LOOK_AHEAD) {
            return false;
        }
        // A short row of data, whatever its words. R's header is one cell short.
        if (shortfall(best) <= 0 && shortfall(look) > 1) {
            return false;
        }
        // Pairs such as "Name:,Fund" above a wider table.
        if (best.breadth() < usualBreadth && look.breadth() >= usualBreadth && shortfall(best) > 0) {
            return shortfall(look) <= 0 || LIKELIER.compare(look, best) >= 0;
        }
        return (found == null || look.common() > found.common()) && LIKELIER.compare(look, best) >= 0;
    }

    /** By how many cells a row is narrower than the widest row of figures below it. */
    private int shortfall(Look header) {
        int widest = looks.stream()
                .filter(look -> look.row() > header.row() && look.figures())
                .mapToInt(look -> grid.width(look.row()))
                .max()
                .orElse(0);
        return widest - grid.width(header.row());
    }

    /** A header such as {@code class,60,70}, or R's, which is a cell short. */
    private Look headerWithFigures() {
        Look first = looks.get(0);
        if (grid.rows() > 1 && grid.width(0) == grid.width(1) - 1) {
            // One word over pairs of whole numbers heads a single column whose decimal commas have cut it in two.
            boolean cut = grid.separator() == ','
                    && !grid.cell(0, 0).contains(" ")
                    && String.join(",", grid.row(1)).matches("-?\\d+,\\d+%?");
            if (cut || (grid.quotedRows() && looks.get(1).common() == 0)) {
                return first;
            }
        }
        return looks.stream()
                .filter(look -> isBroad(look) && (look.breadth() >= usualBreadth - 1 || look.common() > 0))
                .findFirst()
                .orElse(first);
    }

    /** Where spaces part the cells, a title has as many cells as words. */
    private boolean isBroad(Look look) {
        return look.breadth() >= Math.min(2, usualBreadth)
                && (3 * look.breadth() >= 2 * usualBreadth || look.common() > 1)
                && (grid.separator() != ' ' || look.breadth() <= usualBreadth);
    }
}
