package org.fairpool.engine.lifetable;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Improvement;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.engine.lifetable.Published.Figure;

/** An improvement scale by age, and perhaps sex and year. Past its ages and years, the nearest rate holds. */
final class Scale implements Improvement {
    private final String description;
    private final Map<Sex, NavigableMap<Integer, NavigableMap<Integer, Double>>> bySexYearAndAge =
            new EnumMap<>(Sex.class);

    Scale(String description, List<Figure> figures) {
        List<Sex> sexes = figures.stream()
                .map(figure -> figure.series().sex())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        boolean bothSexes = sexes.size() > 1;
        this.description = description
                + (sexes.size() == 1 ? ", a scale for " + sexes.get(0).id() + "s only" : "");
        for (Figure figure : figures) {
            if (figure.series().selectAge().isPresent()) {
                throw new BadInputException("the scale runs by duration; give one by age, and by year if need be");
            }
            if (!(Math.abs(figure.value()) < 1)) {
                throw new BadInputException("the improvement at age " + figure.age() + " is "
                        + (Double.isNaN(figure.value()) ? "missing" : figure.value()) + "; give a share such as 0.015");
            }
            for (Sex sex : Sex.values()) {
                if (!bothSexes || figure.series().sex() == sex) {
                    bySexYearAndAge
                            .computeIfAbsent(sex, key -> new TreeMap<>())
                            .computeIfAbsent(figure.series().year().orElse(0), key -> new TreeMap<>())
                            .put(figure.age(), figure.value());
                }
            }
        }
        if (bySexYearAndAge.isEmpty()) {
            throw new BadInputException("the scale has no rates; give one for each age");
        }
    }

    @Override
    public double rate(Life life) {
        var byYear = Objects.requireNonNull(bySexYearAndAge.get(life.sex()));
        return nearest(nearest(byYear, byYear.size() == 1 ? 0 : life.year()), life.age());
    }

    private static <T> T nearest(NavigableMap<Integer, T> values, int key) {
        return Objects.requireNonNullElse(values.floorEntry(key), values.firstEntry())
                .getValue();
    }

    @Override
    public String toString() {
        return description;
    }
}
