import java.util.function.IntToDoubleFunction;
import org.fairpool.api.Exposure;
import org.fairpool.api.LinearRule;

/** Each member gets their expected loss and an equal part of the surprise. */
public final class EqualSurprise extends LinearRule {
    @Override
    public String id() {
        return "equal-surprise";
    }

    @Override
    protected IntToDoubleFunction weights(Exposure pool) {
        return member -> 1;
    }
}
