package org.fairpool.models.rewards;

import static org.fairpool.models.rewards.StatusChain.shown;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.DeathRate;
import org.fairpool.api.Life;
import org.fairpool.api.LifeTable;
import org.fairpool.api.Sex;

/** Zhang's (3.8): death at the rate of the status held when the year begins, then a survivor's move. */
final class RewardsBasis implements Basis {
    private final StatusChain chain;
    private final List<String> states;
    private final double[] removed;
    private final NavigableMap<Integer, Double> attributable;
    private final LifeTable table;
    private final int firstAge;
    private final int closingAge;

    /** @param attributable δ from each age on */
    RewardsBasis(StatusChain chain, double[] removed, NavigableMap<Integer, Double> attributable, LifeTable table) {
        this.chain = chain;
        this.states = Stream.concat(chain.levels().stream(), Stream.of(StatusChain.DEAD))
                .toList();
        this.removed = removed;
        this.attributable = attributable;
        this.table = table;
        this.firstAge = Math.max(table.firstAge(), attributable.firstKey());
        this.closingAge = table.closingAge();
        if (firstAge > closingAge) {
            throw new BadInputException("'attributable' starts at age " + firstAge + ", after the table's end; give a "
                    + "band that starts by age " + closingAge);
        }
        for (DeathRate rate : table.rates()) {
            Life life = Life.of(rate.age(), rate.sex().orElse(Sex.MALE), 0)
                    .inYear(rate.year().orElse(0));
            if (rate.selectAge().isEmpty() && rate.age() >= firstAge && rate.age() < table.closingAge(life)) {
                checkRates(rate);
            }
        }
    }

    private void checkRates(DeathRate standard) {
        for (int level = 0; level < removed.length; level++) {
            double q = deathRate(standard.q(), standard.age(), level);
            if (q < 0 || q > 1) {
                throw new BadInputException("'removed' is " + shown(removed[level]) + " for " + states.get(level)
                        + ", which takes the death rate at " + standard + " from " + shown(standard.q()) + " to "
                        + shown(q)
                        + "; give a share nearer 0, so that q × (1 − removed × attributable) is from 0 to 1");
            }
        }
    }

    private double deathRate(double standard, int age, int level) {
        double fraction = Objects.requireNonNull(attributable.floorEntry(age)).getValue();
        return standard * (1 - removed[level] * fraction);
    }

    @Override
    public List<String> states() {
        return states;
    }

    @Override
    public String status(int state) {
        return state < removed.length ? chain.status(state) : StatusChain.DEAD;
    }

    @Override
    public int firstAge() {
        return firstAge;
    }

    @Override
    public int closingAge() {
        return closingAge;
    }

    @Override
    public void bestEstimate(Life life, double[] row) {
        double q = life.age() >= table.closingAge(life) ? 1 : deathRate(table.q(life), life.age(), life.state());
        for (int level = 0; level < removed.length; level++) {
            row[level] = (1 - q) * chain.probability(life.state(), level);
        }
        row[removed.length] = q;
    }

    @Override
    public Optional<LifeTable> standardTable() {
        return Optional.of(table);
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>(table.notes());
        notes.add("Everyone dies at age " + closingAge + ", whatever their status.");
        if (table.selectPeriod() > 0) {
            notes.add("Only the table's ultimate rates are used.");
        }
        notes.add(chain.stationary()
                .map(shares -> shares.entrySet().stream()
                        .map(share -> String.format(Locale.ROOT, "%s %.4f%%", share.getKey(), 100 * share.getValue()))
                        .collect(Collectors.joining(", ", "The status chain's stationary distribution is ", ".")))
                .orElse("The status chain has more than one stationary distribution."));
        return notes;
    }
}
