package org.fairpool.models.simulated;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Locale;
import org.fairpool.api.Arguments;
import org.fairpool.api.Basis;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Parameter;
import org.fairpool.api.Table;

/** {@code simulated-rates}: death rates by path, year and age, as StMoMo or a Lee–Carter script writes them. */
@AutoService(HealthModel.class)
public final class SimulatedRates implements HealthModel {
    /** The paths. */
    public static final Parameter<Table> FILE = Parameter.table(
                    "file", "Death rates by path, year, age and optionally sex, in long or wide form")
            .example(madeUp());

    /** What the figures are. */
    public static final Parameter<String> MEASURE = Parameter.choice(
                    "measure",
                    "What the figures are, if no header says: central rates m (assumed), probabilities q, or log m",
                    "m",
                    "q",
                    "log-m")
            .optional();

    /** Whether rules know the year's rates. */
    public static final Parameter<Boolean> KNOWN = Parameter.flag(
                    "known",
                    "Rules see the path's rates as each year begins; if false, only the paths' mean and covariance")
            .withDefault(true);

    private static Table madeUp() {
        StringBuilder text = new StringBuilder("path,age,2020,2030,2040\n");
        for (int path = 1; path <= 4; path++) {
            for (int age = 50; age <= 110; age++) {
                double m = StrictMath.exp((age - 112) / 10.0);
                text.append(String.format(
                        Locale.ROOT,
                        "%d,%d,%.6f,%.6f,%.6f\n",
                        path,
                        age,
                        m * (1 - path / 50.0),
                        m * (1 - path / 20.0),
                        m * (1 - path / 10.0)));
            }
        }
        return Table.of("made-up paths", text.toString());
    }

    @Override
    public String id() {
        return "simulated-rates";
    }

    @Override
    public String description() {
        return "Alive or dead, on paths of death rates from your own mortality model";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE, MEASURE, KNOWN);
    }

    @Override
    public Basis basis(Arguments arguments) {
        Table table = arguments.get(FILE);
        return new PathsBasis(new RateCube(table, Layout.of(table), arguments.find(MEASURE)), arguments.get(KNOWN));
    }
}
