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

/**
 * Lognormal death rates, correlated between ages and independent between years: Zhou et al. (2024), section 4.1. The
 * means, standard deviations and correlations are those of the paper's Tables 4 and 5, or of a history of rates.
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
        return List.of(HISTORY, WINDOW, LAST_YEAR);
    }

    @Override
    public Basis basis(Arguments arguments) {
        Optional<LifeTable> history = arguments.find(HISTORY);
        if (history.isPresent()) {
            return new History(history.get(), arguments.get(WINDOW), arguments.find(LAST_YEAR)).basis();
        }
        if (arguments.given(LAST_YEAR) || !arguments.find(WINDOW).equals(WINDOW.defaultValue())) {
            throw new BadInputException("'window' and 'lastYear' choose years of a 'history'; give one, or drop them");
        }
        return PublishedTables.basis();
    }
}
