package org.fairpool.models.care;

import com.google.auto.service.AutoService;
import java.util.List;
import org.fairpool.api.Arguments;
import org.fairpool.api.Basis;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Parameter;
import org.fairpool.api.Table;

/**
 * The semi-Markov model of Hieber and Lucas (2022), section 3.A: active, dependent or dead, with no recovery, and a
 * death rate in dependency that depends on the years spent in it.
 */
@AutoService(HealthModel.class)
public final class CareTable implements HealthModel {
    private static final Parameter<Table> FILE = Parameter.table(
                    "file", "A row for each age: age, active_q, incidence, dependent_q_0, dependent_q_1, ...")
            .example(Table.of("a made-up care table", """
                    age,active_q,incidence,dependent_q_0,dependent_q_1,dependent_q_2
                    90,0.15,0.04,0.55,0.40,0.35
                    91,0.17,0.05,0.60,0.45,0.40
                    92,0.20,0.06,0.65,0.50,0.45
                    93,0.25,0.08,0.70,0.55,0.50
                    94,0.30,0.10,0.75,0.60,0.55
                    95,1,0,1,1,1
                    """));

    @Override
    public String id() {
        return "care-table";
    }

    @Override
    public String description() {
        return "Active and dependent lives from a table, with death rates by years dependent (Hieber and Lucas 2022)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE);
    }

    @Override
    public Basis basis(Arguments arguments) {
        return new CareBasis(arguments.get(FILE));
    }
}
