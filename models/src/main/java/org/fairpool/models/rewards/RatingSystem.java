package org.fairpool.models.rewards;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;

/**
 * A fitness rating system, as in Zhang (2016), section 2.3. A member holds the highest status whose points they have
 * earned for its number of years in a row. Immutable.
 */
final class RatingSystem {
    private static final int MOST_LEVELS = 100;

    /** For each status, the latest years in a row with its points, counted only as far as it needs. */
    private record Runs(List<Integer> years) {}

    private final List<String> statuses;
    private final double[] points;
    private final int[] years;

    /**
     * @param statuses from the lowest, which needs nothing
     * @param points the least that each later status needs in a year
     * @param yearsInARow for how long it needs them; 1 where left out
     */
    RatingSystem(List<String> statuses, Map<String, Double> points, Map<String, Double> yearsInARow) {
        if (statuses.size() < 2 || statuses.stream().anyMatch(name -> name.matches(".+\\.\\d+"))) {
            throw new BadInputException("'states' is " + statuses + "; for a rating system, name two or more statuses"
                    + " from the lowest, without sub-levels, which 'yearsInARow' makes");
        }
        this.statuses = statuses;
        checkNames("points", points);
        checkNames("yearsInARow", yearsInARow);
        this.points = new double[statuses.size()];
        this.years = new int[statuses.size()];
        this.points[0] = Double.NEGATIVE_INFINITY;
        for (int status = 1; status < years.length; status++) {
            String name = statuses.get(status);
            Double least = points.get(name);
            if (least == null || least < this.points[status - 1]) {
                throw new BadInputException("'points' has " + (least == null ? "none" : "too few") + " for " + name
                        + "; give each status but the first at least as many as the one before it");
            }
            double run = yearsInARow.getOrDefault(name, 1.0);
            if (run != Math.rint(run)) {
                throw new BadInputException("'yearsInARow' is " + run + " for " + name + "; give a whole number");
            }
            this.points[status] = least;
            this.years[status] = (int) run;
        }
    }

    private void checkNames(String key, Map<String, Double> given) {
        List<String> earned = statuses.subList(1, statuses.size());
        for (String name : given.keySet()) {
            if (!earned.contains(name)) {
                throw new BadInputException("'" + key + "' has '" + name + "', which is not a status above the first;"
                        + " use " + String.join(", ", earned));
            }
        }
    }

    /** The chain of members whose points in a year depend on their status, as a table of member-years shows. */
    StatusChain chain(Table earned) {
        List<Runs> levels = levels();
        double[][] bands = bands(earned);
        List<List<Double>> moves = new ArrayList<>();
        for (Runs level : levels) {
            double[] row = new double[levels.size()];
            for (int band = 0; band < points.length; band++) {
                row[levels.indexOf(after(level, band))] += bands[status(level)][band];
            }
            moves.add(Arrays.stream(row).boxed().toList());
        }
        return new StatusChain(names(levels), moves);
    }

    /** Every history that matters, by status and then from the shortest. */
    private List<Runs> levels() {
        List<Runs> levels = new ArrayList<>(List.of(new Runs(Collections.nCopies(years.length, 0))));
        for (int done = 0; done < levels.size(); done++) {
            for (int band = 0; band < points.length; band++) {
                Runs next = after(levels.get(done), band);
                if (!levels.contains(next)) {
                    levels.add(next);
                }
            }
            if (levels.size() > MOST_LEVELS) {
                throw new BadInputException(
                        "'yearsInARow' makes more than " + MOST_LEVELS + " sub-levels; ask for fewer years");
            }
        }
        // The search found the shortest histories first, and the sort is stable.
        levels.sort(Comparator.comparingInt(this::status));
        return levels;
    }

    /** The history after a year with just the points of a status. */
    private Runs after(Runs before, int band) {
        return new Runs(IntStream.range(0, years.length)
                .mapToObj(status -> points[band] >= points[status]
                        ? Math.min(years[status], before.years().get(status) + 1)
                        : 0)
                .toList());
    }

    private int status(Runs runs) {
        int status = years.length - 1;
        while (runs.years().get(status) < years[status]) {
            status--;
        }
        return status;
    }

    private List<String> names(List<Runs> levels) {
        List<String> names = new ArrayList<>();
        for (int status = 0; status < years.length; status++) {
            String name = statuses.get(status);
            long count = levels.stream()
                    .filter(level -> statuses.get(status(level)).equals(name))
                    .count();
            if (count == 0) {
                throw new BadInputException("nobody can hold " + name + ", since whoever earns it earns a higher status"
                        + " too; give that one more 'points' or 'yearsInARow'");
            }
            for (int level = 1; level <= count; level++) {
                names.add(count == 1 ? name : name + "." + level);
            }
        }
        return names;
    }

    /** For each status now, the chance that each status is the highest whose points the year brings. */
    private double[][] bands(Table earned) {
        Table.Column held = earned.column("status", "state");
        Table.Column scores = earned.column("points");
        Optional<Table.Column> weights = earned.find("weight", "count");
        double[][] bands = new double[points.length][points.length];
        for (int row = 0; row < earned.rows(); row++) {
            int band = points.length - 1;
            while (scores.number(row) < points[band]) {
                band--;
            }
            double weight = weights.isPresent() ? weights.get().number(row) : 1;
            if (weight < 0) {
                throw weights.orElseThrow().fault(row, "a weight cannot be negative; give 0 or more");
            }
            bands[held.choice(row, statuses)][band] += weight;
        }
        for (int status = 0; status < bands.length; status++) {
            double[] row = bands[status];
            double sum = Arrays.stream(row).sum();
            if (sum == 0) {
                throw new BadInputException(
                        earned.name(),
                        "no row has the status " + statuses.get(status) + "; add the points earned in it");
            }
            Arrays.setAll(row, band -> row[band] / sum);
        }
        return bands;
    }
}
