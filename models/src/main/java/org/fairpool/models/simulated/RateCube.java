package org.fairpool.models.simulated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.DeathRate;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.api.Table;
import org.fairpool.models.simulated.Layout.Rates;

/** Death probabilities by year, risk class (a sex and an age) and path, with none missing. Immutable. */
final class RateCube {
    /** Real central rates pass 1 only among the few who reach the oldest ages. */
    private static final int OLDEST_ORDINARY_AGE = 70;

    private final String file;
    private final List<Sex> sexes;
    private final Map<String, Integer> paths = new LinkedHashMap<>();
    private final int[] years;
    private final int firstAge;
    private final int lastAge;
    private final double[][][] q;
    private final List<String> notes = new ArrayList<>();

    RateCube(Table table, Layout layout, Optional<String> chosenMeasure) {
        this.file = table.name();
        Optional<Table.Column> sex = table.find("sex");
        this.sexes = sex.stream()
                .flatMap(column -> IntStream.range(0, table.rows()).mapToObj(column::sex))
                .distinct()
                .sorted()
                .toList();
        int[] ages =
                IntStream.range(0, table.rows()).map(layout.ages()::integer).toArray();
        IntSummaryStatistics range = Arrays.stream(ages).summaryStatistics();
        this.firstAge = range.getMin();
        this.lastAge = range.getMax();
        if (firstAge < 0 || lastAge > DeathRate.MAX_AGE) {
            throw new BadInputException(
                    file,
                    "the ages run from " + firstAge + " to " + lastAge + "; give ages from 0 to " + DeathRate.MAX_AGE);
        }
        TreeSet<Integer> calendar = new TreeSet<>();
        for (Rates rates : layout.rates()) {
            for (int row = 0; row < table.rows(); row++) {
                calendar.add(rates.year().applyAsInt(row));
                paths.putIfAbsent(rates.path().apply(row), paths.size());
            }
        }
        this.years = calendar.stream().mapToInt(year -> year).toArray();
        this.q = allocate((long) layout.rates().size() * table.rows());
        String measure = measure(table, layout, chosenMeasure);
        for (Rates rates : layout.rates()) {
            for (int row = 0; row < table.rows(); row++) {
                Sex own = sex.isPresent() ? sex.get().sex(row) : Sex.MALE;
                double[] byPath =
                        q[Arrays.binarySearch(years, rates.year().applyAsInt(row))][riskClass(own, ages[row])];
                int path = Objects.requireNonNull(paths.get(rates.path().apply(row)));
                if (!Double.isNaN(byPath[path])) {
                    throw rates.values()
                            .fault(
                                    row,
                                    "this path, year and age already have a rate; keep one, or tell them apart by a column 'path' or 'sex'");
                }
                byPath[path] = probability(rates.values(), row, ages[row], measure);
            }
        }
        refuseGaps();
    }

    private double[][][] allocate(long given) {
        long needed = (long) years.length * classes() * paths.size();
        if (needed > 2 * given + 1000) {
            throw new BadInputException(
                    file,
                    paths.size() + " paths, " + years.length + " years and the ages " + firstAge + " to " + lastAge
                            + " need " + needed + " rates, but there are " + given
                            + "; give every path each year and single age");
        }
        double[][][] cube = new double[years.length][classes()][paths.size()];
        Arrays.stream(cube).flatMap(Arrays::stream).forEach(byPath -> Arrays.fill(byPath, Double.NaN));
        return cube;
    }

    private String measure(Table table, Layout layout, Optional<String> chosen) {
        String measure = chosen.or(layout::measure).orElse("m");
        notes.add("Simulated rates: " + file
                + table.sha256().map(hash -> ", SHA-256 " + hash).orElse("") + ".");
        if (chosen.isEmpty() && layout.measure().isEmpty()) {
            notes.add(
                    "No header says what the figures are, so they are taken as central rates m; choose with 'measure'.");
        }
        if (!measure.equals("q")) {
            notes.add("Central rates m are turned into q = 1 − exp(−m).");
        }
        if (sexes.size() == 1) {
            notes.add("Everyone has the " + sexes.get(0).id() + " rates.");
        }
        return measure;
    }

    private static double probability(Table.Column column, int row, int age, String measure) {
        if (measure.equals("q")) {
            return column.probability(row);
        }
        double m = measure.equals("m") ? column.rate(row) : StrictMath.exp(column.number(row));
        if (m < 0) {
            throw column.fault(
                    row, "'" + column.text(row) + "' is negative; give 0 or more, or measure: log-m for logarithms");
        }
        if (m > 1 && age <= OLDEST_ORDINARY_AGE) {
            throw column.fault(
                    row,
                    "'" + column.text(row) + "' is too high a death rate for age " + age
                            + "; if the rates are per mille, say so beside the path, with unit: per-mille");
        }
        return 0.0 - StrictMath.expm1(-m);
    }

    private void refuseGaps() {
        int ages = lastAge - firstAge + 1;
        for (int year = 0; year < years.length; year++) {
            for (int riskClass = 0; riskClass < classes(); riskClass++) {
                for (Map.Entry<String, Integer> path : paths.entrySet()) {
                    if (Double.isNaN(q[year][riskClass][path.getValue()])) {
                        throw new BadInputException(
                                file,
                                "path " + path.getKey() + " has no rate for age " + (firstAge + riskClass % ages)
                                        + (sexes.size() > 1
                                                ? ", "
                                                        + sexes.get(riskClass / ages)
                                                                .id() + ","
                                                : "")
                                        + " in " + years[year] + "; give every path each year and single age");
                    }
                }
            }
        }
    }

    /** The index of the rates of a calendar year: its own, or else those of the latest year before it. */
    int yearIndex(int year) {
        if (year < years[0]) {
            throw new BadInputException(
                    file, "the rates begin in " + years[0] + ", not " + year + "; start in that year or later");
        }
        int found = Arrays.binarySearch(years, year);
        return found >= 0 ? found : -found - 2;
    }

    int riskClass(Life life) {
        if (life.age() < firstAge) {
            throw new BadInputException(
                    file, "there is no rate for age " + life.age() + "; the ages begin at " + firstAge);
        }
        return riskClass(life.sex(), Math.min(life.age(), lastAge));
    }

    private int riskClass(Sex sex, int age) {
        return (sexes.size() > 1 && sex == Sex.FEMALE ? lastAge - firstAge + 1 : 0) + age - firstAge;
    }

    int classes() {
        return Math.max(1, sexes.size()) * (lastAge - firstAge + 1);
    }

    double q(int yearIndex, int riskClass, int path) {
        return q[yearIndex][riskClass][path];
    }

    int paths() {
        return paths.size();
    }

    int years() {
        return years.length;
    }

    int lastYear() {
        return years[years.length - 1];
    }

    int firstAge() {
        return firstAge;
    }

    int lastAge() {
        return lastAge;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }
}
