package org.fairpool.models.matrices;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Locale;
import org.fairpool.api.Arguments;
import org.fairpool.api.Basis;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Parameter;
import org.fairpool.api.Table;

/** {@code matrices}: a one-year transition matrix for each age and, where the file says so, each sex and year. */
@AutoService(HealthModel.class)
public final class Matrices implements HealthModel {
    /** The matrices. */
    public static final Parameter<Table> FILE = Parameter.table(
                    "file",
                    "Columns age, from and one for each end state; or age, from, to and p. Optionally sex and year")
            .example(madeUp());

    private static Table madeUp() {
        StringBuilder text = new StringBuilder("age,from,well,ill,dead\n");
        for (int age = 50; age < 110; age++) {
            double q = (age - 48) * (age - 48) / 10_000.0;
            text.append(String.format(Locale.ROOT, "%d,well,%.4f,0.05,%.4f\n", age, 0.95 - q, q));
            text.append(String.format(Locale.ROOT, "%d,ill,0.1,%.4f,%.4f\n", age, 0.9 - 2 * q, 2 * q));
        }
        return Table.of("made-up matrices", text.toString());
    }

    @Override
    public String id() {
        return "matrices";
    }

    @Override
    public String description() {
        return "One-year transition matrices by age, for any states";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE);
    }

    @Override
    public Basis basis(Arguments arguments) {
        Table table = arguments.get(FILE);
        return new MatrixBasis(table, Layout.of(table));
    }
}
