package org.fairpool.models.lognormal;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.HealthModel;
import org.fairpool.api.LifeTable;
import org.fairpool.api.Parameter;
import org.fairpool.api.Table;

/**
 * Lognormal death rates, correlated between ages and independent between years: Zhou et al. (2024), section 4.1. The
 * means, standard deviations and correlations are those of the paper's Tables 4 and 5, the user's own, or those of
 * a history of rates.
 */
@AutoService(HealthModel.class)
public final class Lognormal implements HealthModel {
    /** Past death rates, by calendar year and age. */
    public static final Parameter<LifeTable> HISTORY = Parameter.lifeTable(
                    "history", "Death rates by calendar year and age, to use instead of the paper's tables")
            .optional();

    /** How many of the history's years are used. */
    public static final Parameter<Integer> WINDOW = Parameter.integer(
                    "window", "How many of the history's latest years give the estimates")
            .range(2, Double.POSITIVE_INFINITY)
            .withDefault(11);

    /** The last calendar year of the history that is used. */
    public static final Parameter<Integer> LAST_YEAR = Parameter.integer(
                    "lastYear", "The last calendar year of the history to use; by default its latest")
            .optional();

    /** Whether the window moves on with the calendar year. */
    public static final Parameter<Boolean> ROLLING = Parameter.flag(
                    "rolling", "Whether each calendar year uses the history's window that ends in it")
            .withDefault(false);

    /** The user's own means and standard deviations. */
    public static final Parameter<Table> MOMENTS = Parameter.table(
                    "moments", "Your own death rates: age, mean, sd and perhaps sex")
            .optional();

    /** Their correlations, by age and age. */
    public static final Parameter<Table> CORRELATIONS = Parameter.table(
                    "correlations", "The correlations of your own rates: a square table with ages along both sides")
            .optional();

    /** One correlation for all pairs of ages, instead. */
    public static final Parameter<Double> CORRELATION = Parameter.number(
                    "correlations", "One correlation for every pair of ages")
            .range(-1, 1)
            .optional();

    @Override
    public String id() {
        return "lognormal";
    }

    @Override
    public String description() {
        return "Random death rates, correlated between ages (Zhou et al. 2024)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(HISTORY, WINDOW, LAST_YEAR, ROLLING, MOMENTS, CORRELATIONS, CORRELATION);
    }

    @Override
    public Basis basis(Arguments arguments) {
        Optional<LifeTable> history = arguments.find(HISTORY);
        Optional<Table> moments = arguments.find(MOMENTS);
        if (moments.isPresent() && history.isPresent()) {
            throw new BadInputException("'moments' and 'history' each give the rates; give one of them");
        }
        if (moments.isPresent() != arguments.given(CORRELATIONS)) {
            throw new BadInputException("'moments' and 'correlations' go together; give both, or neither");
        }
        if (history.isPresent()) {
            History past = new History(history.get(), arguments.get(WINDOW), arguments.find(LAST_YEAR));
            return arguments.get(ROLLING) ? past.rolling(arguments.get(WINDOW)) : past.basis();
        }
        if (arguments.given(LAST_YEAR)
                || arguments.get(ROLLING)
                || !arguments.find(WINDOW).equals(WINDOW.defaultValue())) {
            throw new BadInputException(
                    "'window', 'lastYear' and 'rolling' choose years of a 'history'; give one, or drop them");
        }
        if (moments.isEmpty()) {
            return PublishedTables.basis();
        }
        Optional<Table> square = arguments.find(CORRELATIONS);
        return Moments.basis(
                moments.get(),
                square.map(Table::name).orElse("'correlations'"),
                square.map(Moments::correlations)
                        .orElse((age, other) -> age.equals(other) ? 1 : arguments.get(CORRELATION)));
    }
}
