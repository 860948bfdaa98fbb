package org.fairpool.models.trend;

import com.google.auto.service.AutoService;
import java.util.List;
import org.fairpool.api.Arguments;
import org.fairpool.api.Basis;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Parameter;
import org.fairpool.api.Table;

/** Cairns, Blake and Dowd (2006): logit q = k₁ + k₂(x − mean age), where (k₁, k₂) is a random walk with drift. */
@AutoService(HealthModel.class)
public final class CairnsBlakeDowd implements HealthModel {
    /** The fitted parameters. */
    public static final Parameter<Table> FILE = Parameter.table("file", "The model.csv of a Cairns-Blake-Dowd fit")
            .example(Table.of("made-up parameters", """
                    entry,at,value
                    format,cbd,1
                    age,first,40
                    age,last,105
                    age,mean,72.5
                    drift,k1,-0.015
                    drift,k2,0.0002
                    covariance,k1*k1,0.0009
                    covariance,k1*k2,0.00002
                    covariance,k2*k2,0.000002
                    k1,1950,-2.9
                    k2,1950,0.09
                    """));

    @Override
    public String id() {
        return "cbd";
    }

    @Override
    public String description() {
        return "Death rates whose level and slope have lasting random trends, from a fit (Cairns, Blake and Dowd 2006)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE, Trend.EXTEND_TO);
    }

    @Override
    public Basis basis(Arguments arguments) {
        ParameterFile file = new ParameterFile(arguments.get(FILE), id(), "age", "k1", "k2");
        RandomWalk walk = new RandomWalk(file, List.of("k1", "k2"));
        double meanAge = file.number("age", "mean");
        return new TrendBasis(new Trend(
                file,
                walk,
                new Trend.Span(file.age("age", "first"), file.age("age", "last"), arguments.find(Trend.EXTEND_TO)),
                age -> new Trend.Age(walk, 0, 1, age - meanAge),
                predictor -> 1 / (1 + StrictMath.exp(-predictor))));
    }
}
