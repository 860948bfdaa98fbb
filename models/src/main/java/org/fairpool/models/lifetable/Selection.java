package org.fairpool.models.lifetable;

import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.fairpool.api.BadInputException;
import org.fairpool.api.DeathRate;
import org.fairpool.api.Life;
import org.fairpool.api.LifeTable;

/**
 * When members were selected, and so which of a table's rates they have.
 *
 * @param memory for how many years the time since joining matters
 * @param note what a result says of it; empty for a table without select rates
 */
record Selection(int firstAge, int memory, ToDoubleFunction<Life> rate, Optional<String> note) {
    static Selection of(LifeTable table, Optional<Boolean> wanted, Optional<Integer> selectAge) {
        int period = table.selectPeriod();
        if (period == 0 && (wanted.orElse(false) || selectAge.isPresent())) {
            throw new BadInputException("the table '" + table.name() + "' has no select part; leave out '"
                    + (selectAge.isPresent() ? "selectAge" : "select") + "', or give a select table");
        }
        if (!wanted.orElse(period > 0)) {
            if (selectAge.isPresent()) {
                throw new BadInputException("'selectAge' asks for select rates and 'select' turns them off; leave one out");
            }
            return new Selection(
                    table.firstAge(),
                    0,
                    table::q,
                    period == 0 ? Optional.empty() : Optional.of("Only the ultimate rates are used."));
        }
        IntSummaryStatistics ages = table.rates().stream()
                .filter(rate -> rate.selectAge().orElse(-1) == rate.age())
                .mapToInt(DeathRate::age)
                .summaryStatistics();
        if (ages.getCount() == 0) {
            throw new BadInputException("the table has no rates for the first year after selection; add them, or give select: false");
        }
        return selectAge.map(age -> at(age, table, ages)).orElseGet(() -> onJoining(table, ages));
    }

    private static Selection at(int age, LifeTable table, IntSummaryStatistics ages) {
        if (age < ages.getMin() || age > ages.getMax()) {
            throw new BadInputException("the table selects nobody at " + age + "; give a 'selectAge' from "
                    + ages.getMin() + " to " + ages.getMax());
        }
        return new Selection(
                age,
                0,
                life -> table.q(life, age),
                Optional.of("Everyone was selected at " + age + ", and has select rates for " + table.selectPeriod()
                        + " years from then."));
    }

    private static Selection onJoining(LifeTable table, IntSummaryStatistics ages) {
        int firstAge = Math.min(ages.getMin(), table.firstAge());
        // Nobody joins below the first age, but a pool may lay out such risk classes before it knows that.
        return new Selection(
                firstAge,
                table.selectPeriod(),
                life -> life.yearsInState() >= table.selectPeriod() && life.age() >= table.firstAge() ? table.q(life) : table.q(life, Math.max(firstAge, life.age() - life.yearsInState())),
                Optional.of("Members are selected on joining, and have select rates for " + table.selectPeriod()
                        + " years; those who join outside the ages " + ages.getMin() + " to " + ages.getMax()
                        + " have the ultimate rates. For ultimate rates throughout, give select: false."));
    }
}
