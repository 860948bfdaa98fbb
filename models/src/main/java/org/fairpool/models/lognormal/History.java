package org.fairpool.models.lognormal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.fairpool.api.BadInputException;
import org.fairpool.api.DeathRate;
import org.fairpool.api.LifeTable;
import org.fairpool.api.Sex;

/**
 * Sample means, standard deviations and correlations of past death rates. An age's loadings are its deviations from
 * its mean, year by year, so no matrix needs decomposing, though it is singular whenever ages outnumber years.
 */
final class History {
    static final String INTERPOLATED = "Ages without rates of their own are interpolated.";

    private final LifeTable table;
    private final List<Integer> years;

    /** The ultimate rates by age and year: everyone's, or men's and then women's. */
    private final List<Map<Integer, Map<Integer, Double>>> bySex;

    History(LifeTable table, int window, Optional<Integer> lastYear) {
        this.table = table;
        this.bySex = table.sexes().size() < 2
                ? List.of(index(table))
                : Arrays.stream(Sex.values())
                        .map(table::forSex)
                        .map(History::index)
                        .toList();
        if (lastYear.isPresent() && !table.years().contains(lastYear.get())) {
            throw new BadInputException(
                    table.name(), "the history has no year " + lastYear.get() + "; give a 'lastYear' that it has");
        }
        int end = lastYear.map(year -> table.years().indexOf(year) + 1)
                .orElse(table.years().size());
        this.years = table.years().subList(Math.max(end - window, 0), end);
        if (years.size() < 2) {
            throw new BadInputException(
                    table.name(),
                    "a history needs the rates of two or more calendar years"
                            + lastYear.map(year -> " up to " + year).orElse("")
                            + "; give the columns year, age and q");
        }
    }

    private History(History whole, List<Integer> years) {
        this.table = whole.table;
        this.bySex = whole.bySex;
        this.years = years;
    }

    private static Map<Integer, Map<Integer, Double>> index(LifeTable ofOneSex) {
        Map<Integer, Map<Integer, Double>> byAge = new TreeMap<>();
        for (DeathRate rate : ofOneSex.rates()) {
            if (rate.selectAge().isEmpty() && rate.year().isPresent()) {
                byAge.computeIfAbsent(rate.age(), age -> new HashMap<>())
                        .put(rate.year().getAsInt(), rate.q());
            }
        }
        return byAge;
    }

    /** Every whole window, up to the one that ends in the last year. */
    RollingBasis rolling(int window) {
        if (years.size() < window) {
            throw new BadInputException(
                    table.name(),
                    "the history has only " + years.size() + " years to roll along; give a shorter 'window'");
        }
        int last = years.get(years.size() - 1);
        NavigableMap<Integer, LognormalBasis> windows = new TreeMap<>();
        List<Integer> all = table.years();
        for (int end = window; end <= all.indexOf(last) + 1; end++) {
            windows.put(all.get(end - 1), new History(this, all.subList(end - window, end)).basis());
        }
        List<String> notes = new ArrayList<>(table.notes());
        notes.add("Each year's death rates have the sample means, deviations and correlations of the " + window
                + " years of the history that end in it, and after " + last + " those of " + last + ". Ages that"
                + " lack a rate in a window are interpolated, and a rate near 1 varies less than its history.");
        return new RollingBasis(table.name(), windows, notes);
    }

    LognormalBasis basis() {
        SortedSet<Integer> incomplete = new TreeSet<>();
        List<List<Rate>> known =
                bySex.stream().map(one -> estimate(one, incomplete)).toList();
        List<String> notes = new ArrayList<>(table.notes());
        notes.add("Death rates have the sample means, deviations and correlations of the " + years.size()
                + " years from " + years.get(0) + " to " + years.get(years.size() - 1)
                + ", in every year to come. A trend in those years counts as variation, and is not carried on.");
        if (!incomplete.isEmpty()) {
            notes.add("These ages lack a rate in some of those years, and are not used: " + incomplete + ".");
        }
        if (known.stream().anyMatch(History::hasGaps)) {
            notes.add(INTERPOLATED);
        }
        return new LognormalBasis(known, notes);
    }

    static boolean hasGaps(List<Rate> rates) {
        return rates.get(rates.size() - 1).age() - rates.get(0).age() >= rates.size();
    }

    private List<Rate> estimate(Map<Integer, Map<Integer, Double>> byAge, SortedSet<Integer> incomplete) {
        List<Rate> rates = new ArrayList<>();
        byAge.forEach((age, byYear) -> {
            List<Double> observed =
                    years.stream().map(byYear::get).filter(Objects::nonNull).toList();
            if (observed.size() == years.size()) {
                rates.add(estimate(age, new ArrayRealVector(observed.toArray(Double[]::new))));
            } else if (!observed.isEmpty()) {
                incomplete.add(age);
            }
        });
        if (rates.isEmpty()) {
            throw new BadInputException(
                    table.name(), "no age has a rate in each of the years " + years + "; fill them in, or use fewer");
        }
        return rates;
    }

    private static Rate estimate(int age, RealVector observed) {
        double mean = StatUtils.mean(observed.toArray());
        RealVector deviations = observed.mapSubtract(mean);
        return new Rate(age, mean, deviations.getNorm() / Math.sqrt(observed.getDimension() - 1.0), deviations);
    }
}
