import java.util.function.IntToDoubleFunction;
import org.fairpool.api.Exposure;
import org.fairpool.api.LinearRule;

/** Shares the surprise by each loss's standard deviation. */
public final class RootRule extends LinearRule {
    @Override
    public String id() {
        return "root-rule";
    }

    @Override
    protected IntToDoubleFunction weights(Exposure pool) {
        return member -> Math.sqrt(pool.variance(member));
    }
}
