package org.fairpool.engine.settlement;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.Outcome;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.table.Units;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.NumberOutput;

/**
 * The members alive at the start of one real year, numbered from 0 in the table's order. Immutable.
 *
 * <p>The columns are {@code id}, {@code balance} (grown, before sharing), {@code q}, and optionally
 * {@code death_benefit} (an amount), {@code class} and {@code died}. Any other column reaches rules as a fact.
 */
public final class Register {
    /** A double holds 15 digits. */
    private static final double LARGEST_BALANCE = 1e15;

    private static final String GIVE_MONEY = "; a register needs amounts of money, so multiply by the balance";
    private static final Set<String> DASHES = Set.of("-", "–", "—");
    private static final Map<String, Boolean> FATES =
            Map.of("died", true, "dead", true, "deceased", true, "alive", false, "survived", false, "living", false);

    private final Table table;
    private final Table.Column ids;
    private final double[] balances;
    private final double[] deathBenefits;
    private final double[] deathProbabilities;
    private final RandomRates rates;
    private final RegisterExposure exposure;

    private Register(Table table, @Nullable Table covariance) {
        this.table = table;
        Faults faults = new Faults();
        List.of("id", "balance", "q").forEach(header -> faults.check(() -> table.column(header)));
        faults.throwIfAny();
        if (table.rows() == 0) {
            throw new BadInputException(table.name(), "the register has no members; add a row for each");
        }
        this.ids = table.column("id");
        this.balances = new double[table.rows()];
        this.deathBenefits = new double[table.rows()];
        this.deathProbabilities = new double[table.rows()];
        checkIds(faults);
        readNumbers(faults);
        faults.throwIfAny();
        this.rates = covariance == null
                ? RandomRates.none(table.rows())
                : RandomRates.of(new CovarianceTable(covariance), table, deathProbabilities);
        double[] atRisk = new double[table.rows()];
        for (int member = 0; member < atRisk.length; member++) {
            atRisk[member] = deathBenefits[member] == 0
                    ? balances[member]
                    : lossOnDeath(member).doubleValue();
        }
        this.exposure = new RegisterExposure(balances, atRisk, deathProbabilities, rates, new Facts(table));
    }

    /**
     * A register whose death rates are known.
     *
     * @throws BadInputException with every fault of the table
     */
    public static Register of(Table members) {
        return new Register(members, null);
    }

    /**
     * A register whose death rates are random.
     *
     * @param covariance of death rates: a row and a column for each value of {@code class}; it may be singular
     * @throws BadInputException if a table is at fault, or the covariance is impossible for the members' rates
     */
    public static Register of(Table members, Table covariance) {
        return new Register(members, covariance);
    }

    private void checkIds(Faults faults) {
        Set<Integer> suspects = repeatedHashes();
        Map<String, Integer> rows = new HashMap<>();
        for (int row = 0; row < size() && !faults.isFull(); row++) {
            String id = id(row);
            Integer earlier = suspects.contains(id.hashCode()) ? rows.putIfAbsent(id, row) : null;
            if (id.isEmpty()) {
                faults.add(ids.fault(row, "the id is blank; give each member one"));
            } else if (earlier != null) {
                faults.add(ids.fault(
                        row,
                        "the id " + Names.quote(id) + " is there twice, first at " + table.place(earlier)
                                + "; give each member one row and an id of their own"));
            }
        }
    }

    /** A map of every id would take more memory than all the rest of a large register. */
    private Set<Integer> repeatedHashes() {
        int[] hashes = new int[size()];
        Arrays.setAll(hashes, row -> id(row).hashCode());
        Arrays.sort(hashes);
        return IntStream.range(1, hashes.length)
                .filter(i -> hashes[i] == hashes[i - 1])
                .mapToObj(i -> hashes[i])
                .collect(Collectors.toSet());
    }

    private void readNumbers(Faults faults) {
        Table.Column balance = table.column("balance");
        Table.Column q = table.column("q");
        Table.Column benefit = table.find("death_benefit").orElse(null);
        for (Table.Column money : Arrays.asList(balance, benefit)) {
            if (money != null && Units.power(money.header()) < 0) {
                throw new BadInputException(
                        table.name(), "the column " + Names.quote(money.header()) + " holds shares" + GIVE_MONEY);
            }
        }
        for (int next = 0; next < size() && !faults.isFull(); next++) {
            int row = next;
            faults.check(() -> {
                balances[row] = amount(balance, row);
                deathBenefits[row] = benefit == null || isNil(benefit, row) ? 0 : amount(benefit, row);
                if (benefit != null && deathBenefits[row] > balances[row]) {
                    throw benefit.fault(
                            row,
                            "the death benefit of " + Names.quote(id(row)) + ", " + benefit.text(row)
                                    + ", is above the balance, " + balance.text(row) + "; give at most the balance");
                }
            });
            faults.check(() -> deathProbabilities[row] = q.probability(row));
        }
    }

    private static boolean isNil(Table.Column column, int row) {
        return column.isBlank(row) || DASHES.contains(column.text(row));
    }

    private double amount(Table.Column column, int row) {
        double amount = column.number(row);
        if (amount != 0 && column.text(row).endsWith("%")) {
            throw column.fault(row, Names.quote(column.text(row)) + " is a share" + GIVE_MONEY);
        }
        if (amount < 0 || amount > LARGEST_BALANCE) {
            throw column.fault(
                    row,
                    Names.quote(column.text(row)) + " of member " + Names.quote(id(row)) + " is "
                            + (amount < 0 ? "negative" : "too large") + "; give an amount from 0 to 1e15");
        }
        return amount;
    }

    /** The table that was read. */
    public Table table() {
        return table;
    }

    /** The number of members. */
    public int size() {
        return balances.length;
    }

    /** The member's id, as written. */
    public String id(int member) {
        return ids.text(member);
    }

    /** The member's grown balance, as the decimal that was written. */
    public BigDecimal balance(int member) {
        return decimal(balances[member]);
    }

    /** What the member's estate keeps of the balance; 0 unless given. */
    public BigDecimal deathBenefit(int member) {
        return decimal(deathBenefits[member]);
    }

    /** The balance less the death benefit, exactly. */
    public BigDecimal lossOnDeath(int member) {
        return balance(member).subtract(deathBenefit(member));
    }

    /** The year as rules see it beforehand. */
    public Exposure exposure() {
        return exposure;
    }

    /**
     * How the year ended.
     *
     * @throws BadInputException if the column {@code died} is missing, or a cell of it is not yes or no
     */
    public Outcome outcome() {
        Table.Column died = table.column("died");
        int[] endStates = new int[size()];
        Faults faults = new Faults();
        for (int next = 0; next < endStates.length && !faults.isFull(); next++) {
            int row = next;
            faults.check(() -> endStates[row] = hasDied(died, row) ? 1 : 0);
        }
        faults.throwIfAny();
        return Outcome.of(exposure, endStates);
    }

    private static boolean hasDied(Table.Column died, int row) {
        Boolean named = FATES.get(died.text(row).toLowerCase(Locale.ROOT));
        return named == null ? died.flag(row) : named;
    }

    /** Columns that look as if they were meant to count, but do not. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        boolean lacksBenefit = table.find("death_benefit").isEmpty();
        for (Table.Column column : table.columns()) {
            if (lacksBenefit && !isFate(column) && resembles(column, "death_benefit")) {
                warnings.add(table.name() + ": the column " + Names.quote(column.header())
                        + " is not read as death benefits; if it holds those amounts, name it 'death_benefit'.");
            }
        }
        table.find("count")
                .ifPresent(count -> warnings.add(table.name() + ": the column " + Names.quote(count.header())
                        + " does not multiply its rows; in a register each row is one member."));
        return warnings;
    }

    private boolean isFate(Table.Column column) {
        return table.find("died").equals(Optional.of(column));
    }

    private static boolean resembles(Table.Column column, String header) {
        return Names.nearest(column.header(), List.of(header)).isPresent();
    }

    RandomRates rates() {
        return rates;
    }

    /** Such as {@code 3 members, the first being 'c'}; empty if the condition holds for nobody. */
    Optional<String> who(IntPredicate condition) {
        int[] members = IntStream.range(0, size()).filter(condition).toArray();
        if (members.length == 0) {
            return Optional.empty();
        }
        String first = Names.quote(id(members[0]));
        return Optional.of(members.length == 1 ? "member " + first : members.length + " members, " + first + " first");
    }

    /** The shortest decimal that identifies a double, which is the same on every JDK, without trailing zeros. */
    static BigDecimal decimal(double value) {
        return value == (long) value
                ? BigDecimal.valueOf((long) value)
                : new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros();
    }
}
