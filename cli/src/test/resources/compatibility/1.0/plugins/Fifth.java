import org.fairpool.api.Arguments;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Entrant;
import org.fairpool.api.Schedule;

/** Pays a fifth of the balance each year. */
public final class Fifth implements DecumulationPlan {
    @Override
    public String id() {
        return "fifth";
    }

    @Override
    public Schedule schedule(Arguments arguments, Entrant entrant) {
        return survivor -> survivor.balance() / 5;
    }
}
