import java.util.Optional;
import java.util.Set;
import org.fairpool.api.Allocation;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.SharingRule;

/** Shares the total in proportion to balances, which is not fair. */
public final class ByBalance implements SharingRule {
    @Override
    public String id() {
        return "by-balance";
    }

    @Override
    public Set<Invariant> claims() {
        return Set.of(Invariant.SELF_SUSTAINING, Invariant.SYMMETRIC);
    }

    @Override
    public Optional<String> objection(Exposure pool) {
        return pool.sum(pool::balance) > 0 ? Optional.empty() : Optional.of("the pool has no money");
    }

    @Override
    public Allocation prepare(Exposure pool) {
        double money = pool.sum(pool::balance);
        return (outcome, credits) -> {
            for (int member = 0; member < pool.size(); member++) {
                credits[member] = outcome.total() * pool.balance(member) / money;
            }
        };
    }
}
