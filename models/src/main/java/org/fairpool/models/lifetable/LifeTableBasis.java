package org.fairpool.models.lifetable;

import java.util.ArrayList;
import java.util.List;
import org.fairpool.api.Basis;
import org.fairpool.api.DeathRate;
import org.fairpool.api.Improvement;
import org.fairpool.api.Life;
import org.fairpool.api.LifeTable;
import org.fairpool.api.Sex;
import org.jspecify.annotations.Nullable;

/** A life table, closed, with its selection and improvement. */
final class LifeTableBasis implements Basis {
    private static final int MISSING_LISTED = 3;
    /** Closing a table at this age or later moves no figure that matters. */
    private static final int RARELY_REACHED = 110;

    private final LifeTable table;
    private final Selection selection;
    private final @Nullable Improvement improvement;
    private final int closingAge;
    private final List<String> notes;

    /** A basis whose table, if there is improvement, names its year. */
    LifeTableBasis(
            LifeTable table,
            Selection selection,
            @Nullable Improvement improvement,
            int closingAge,
            List<String> origin) {
        this.table = table;
        this.selection = selection;
        this.improvement = improvement;
        this.closingAge = closingAge;
        List<String> all = new ArrayList<>(origin);
        describeUse(all);
        describeClosing(all);
        describeMissing(all);
        this.notes = List.copyOf(all);
    }

    @Override
    public List<String> states() {
        return List.of("alive", "dead");
    }

    @Override
    public int firstAge() {
        return selection.firstAge();
    }

    @Override
    public int closingAge() {
        return closingAge;
    }

    @Override
    public int memory(int state) {
        return selection.memory();
    }

    @Override
    public void bestEstimate(Life life, double[] row) {
        int end = isExtended() ? closingAge : Math.min(closingAge, table.closingAge(life));
        double q = life.age() >= end ? 1 : improved(life);
        row[0] = 1 - q;
        row[1] = q;
    }

    private boolean isExtended() {
        return closingAge > table.closingAge();
    }

    private double improved(Life life) {
        double q = life.age() >= table.closingAge(life)
                ? OldAges.q(table, life)
                : selection.rate().applyAsDouble(life);
        if (improvement == null || q == 1 || q == 0 || (table.years().size() > 1 && life.year() <= lastYear())) {
            return q;
        }
        return Math.min(1, q * improvement.factor(life, lastYear()));
    }

    private int lastYear() {
        return table.years().get(table.years().size() - 1);
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    private void describeUse(List<String> lines) {
        if (!table.sexes().isEmpty()) {
            lines.add(
                    table.sexes().size() > 1
                            ? "Each sex has its own rates."
                            : "Everyone has the " + table.sexes().get(0).id() + " rates.");
        }
        List<Integer> born = table.birthYears();
        if (!born.isEmpty()) {
            lines.add(
                    born.size() == 1
                            ? "Everyone has the rates of those born in " + born.get(0) + "."
                            : "Each life has the rates of its year of birth: the calendar year less its age.");
        } else if (table.years().size() > 1) {
            lines.add("Rates follow the calendar from " + table.years().get(0) + " to " + lastYear()
                    + (improvement == null ? ", and then stay as in " + lastYear() : "")
                    + ". For one year's rates throughout, give 'year'.");
        } else if (!table.years().isEmpty() && improvement == null) {
            lines.add("The rates of " + lastYear() + " apply in every year.");
        }
        if (improvement != null) {
            lines.add("Rates improve from " + lastYear() + " by " + improvement + ".");
        }
        selection.note().ifPresent(lines::add);
    }

    private void describeClosing(List<String> lines) {
        List<Integer> ends = new ArrayList<>();
        for (Sex sex : Sex.values()) {
            Life life = Life.of(0, sex, 0);
            List<Integer> years = table.birthYears().isEmpty() ? table.years() : table.birthYears();
            List<Life> lives = years.isEmpty()
                    ? List.of(life)
                    : years.stream().map(life::inYear).toList();
            lives.forEach(each -> ends.add(Math.min(closingAge, table.closingAge(each))));
        }
        int earliest = ends.stream().mapToInt(age -> age).min().orElseThrow();
        List<Double> replaced = table.rates().stream()
                .filter(rate -> rate.age() == closingAge && rate.selectAge().isEmpty())
                .map(DeathRate::q)
                .distinct()
                .toList();
        String how = replaced.equals(List.of(1.0))
                ? "its rate is 1"
                : "everyone of that age dies within the year, though the table gives "
                        + (replaced.isEmpty() ? "no rate" : replaced.size() == 1 ? replaced.get(0) : "lower rates");
        if (isExtended()) {
            lines.add("From the table's last age, rates follow a line through the log odds of the "
                    + OldAges.AGES_FITTED + " ages before it. Everyone aged " + closingAge + " dies within the year.");
        } else {
            lines.add("The table is closed at age " + closingAge + ": " + how + "."
                    + (earliest < closingAge
                            ? " A sex or year whose rates end sooner is closed where they end, at " + earliest
                                    + " or later."
                            : "")
                    + (closingAge == table.closingAge() && closingAge < RARELY_REACHED && !replaced.equals(List.of(1.0))
                            ? " To carry its rates on, give 'extendTo'."
                            : ""));
        }
    }

    private void describeMissing(List<String> lines) {
        List<DeathRate> missing = table.missing().stream()
                .filter(rate -> rate.age() >= firstAge() && rate.selectAge().orElse(firstAge()) >= firstAge())
                .toList();
        if (!missing.isEmpty()) {
            lines.add("The table gives no rate for "
                    + String.join(
                            "; ",
                            missing.stream()
                                    .limit(MISSING_LISTED)
                                    .map(DeathRate::toString)
                                    .toList())
                    + (missing.size() > MISSING_LISTED
                            ? "; and " + (missing.size() - MISSING_LISTED) + " more."
                            : "."));
        }
    }
}
