package org.fairpool.models.lifetable;

import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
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
                throw new BadInputException(
                        "'selectAge' asks for select rates and 'select' turns them off; leave one out");
            }
            return new Selection(
                    table.firstAge(),
                    0,
                    table::q,
                    period == 0 ? Optional.empty() : Optional.of("Only the ultimate rates are used."));
        }
        NavigableSet<Integer> ages = table.rates().stream()
                .filter(rate -> rate.selectAge().orElse(-1) == rate.age())
                .map(DeathRate::age)
                .collect(Collectors.toCollection(TreeSet::new));
        if (ages.isEmpty()) {
            throw new BadInputException(
                    "the table has no rates for the first year after selection; add them, or give select: false");
        }
        return selectAge.map(age -> at(age, table, ages)).orElseGet(() -> onJoining(table, ages));
    }

    private static Selection at(int age, LifeTable table, NavigableSet<Integer> ages) {
        if (!ages.contains(age)) {
            throw new BadInputException("the table selects nobody at " + age
                    + "; give one of its select ages, which run from " + ages.first() + " to " + ages.last());
        }
        return new Selection(
                age,
                0,
                life -> table.q(life, age),
                Optional.of("Everyone was selected at " + age + ", and has select rates for " + table.selectPeriod()
                        + " years from then."));
    }

    private static Selection onJoining(LifeTable table, NavigableSet<Integer> ages) {
        if (ages.size() <= ages.last() - ages.first()) {
            throw new BadInputException("the table selects only at some ages from " + ages.first() + " to "
                    + ages.last() + "; give one of them as 'selectAge', or give select: false");
        }
        int firstAge = Math.min(ages.first(), table.firstAge());
        // Nobody joins below the first age, but a pool may lay out such risk classes before it knows that.
        return new Selection(
                firstAge,
                table.selectPeriod(),
                life -> life.yearsInState() >= table.selectPeriod() && life.age() >= table.firstAge()
                        ? table.q(life)
                        : table.q(life, Math.max(firstAge, life.age() - life.yearsInState())),
                Optional.of("Members are selected on joining, and have select rates for " + table.selectPeriod()
                        + " years; those who join outside the ages " + ages.first() + " to " + ages.last()
                        + " have the ultimate rates. For ultimate rates throughout, give select: false."));
    }
}
