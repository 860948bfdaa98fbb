import java.util.List;
import org.fairpool.api.Arguments;
import org.fairpool.api.Basis;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Life;
import org.fairpool.api.Parameter;

/** The same chance of death at every age. */
public final class Flat implements HealthModel {
    private static final Parameter<Double> Q =
            Parameter.number("q", "The yearly chance of death").range(0, 1).withDefault(0.1);

    @Override
    public String id() {
        return "flat";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Q);
    }

    @Override
    public Basis basis(Arguments arguments) {
        double q = arguments.get(Q);
        return new Basis() {
            @Override
            public List<String> states() {
                return List.of("alive", "dead");
            }

            @Override
            public int closingAge() {
                return 100;
            }

            @Override
            public void bestEstimate(Life life, double[] row) {
                row[0] = 1 - q;
                row[1] = q;
            }
        };
    }
}
