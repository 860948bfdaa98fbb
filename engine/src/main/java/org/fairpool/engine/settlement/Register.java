package org.fairpool.engine.settlement;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.Outcome;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.table.Headers;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.NumberOutput;

/**
 * The members alive at the start of one real year, numbered from 0 in the table's order. Immutable.
 *
 * <p>The columns are {@code id}, {@code balance} (grown, before sharing), {@code q}, and optionally
 * {@code death_benefit} (an amount), {@code class} and {@code died}. Any other column reaches rules as a fact.
 */
public final class Register {
    private final Table table;
    private final Table.Column ids;
    private final double[] balances;
    private final double[] deathBenefits;
    private final double[] deathProbabilities;
    private final SharingRound round;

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
        Cells.checkIds(table, ids, faults);
        readNumbers(faults);
        faults.throwIfAny();
        RandomRates rates = covariance == null
                ? RandomRates.none(table.rows())
                : RandomRates.of(new CovarianceTable(covariance), table, deathProbabilities);
        double[] atRisk = new double[table.rows()];
        for (int member = 0; member < atRisk.length; member++) {
            atRisk[member] = deathBenefits[member] == 0
                    ? balances[member]
                    : lossOnDeath(member).doubleValue();
        }
        Losses losses = new Losses.OnDeath(atRisk, deathProbabilities);
        this.round = new SharingRound(
                table.name(),
                member -> Cells.id(ids, member),
                new RegisterExposure(balances, losses, rates, new Facts(table), PoolYear.UNKNOWN));
    }

    private Register(Register other, SharingRound round) {
        this.table = other.table;
        this.ids = other.ids;
        this.balances = other.balances;
        this.deathBenefits = other.deathBenefits;
        this.deathProbabilities = other.deathProbabilities;
        this.round = round;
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

    /** This register with a reserve, grown and before sharing, for a rule that keeps one. By default it is 0. */
    public Register withReserve(double reserve) {
        return new Register(this, round.withReserve(reserve));
    }

    private void readNumbers(Faults faults) {
        Table.Column balance = table.column("balance");
        Table.Column q = table.column("q");
        Table.Column benefit = table.find("death_benefit").orElse(null);
        Stream.of(balance, benefit).filter(Objects::nonNull).forEach(money -> Cells.checkHoldsMoney(table, money));
        for (int next = 0; next < size() && !faults.isFull(); next++) {
            int row = next;
            faults.check(() -> {
                balances[row] = Cells.amount(balance, ids, row);
                deathBenefits[row] = benefit == null || Cells.isNil(benefit, row) ? 0 : Cells.amount(benefit, ids, row);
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
        return Cells.id(ids, member);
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
        return round.exposure();
    }

    /** The year's one round of sharing. */
    public SharingRound round() {
        return round;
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
            faults.check(() -> endStates[row] = Cells.hasDied(died, row) ? 1 : 0);
        }
        faults.throwIfAny();
        return Outcome.of(exposure(), endStates);
    }

    /** Columns that look as if they were meant to count, but do not. */
    public List<String> warnings() {
        return warnings(table);
    }

    static List<String> warnings(Table table) {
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

    private static boolean isFate(Table.Column column) {
        return Headers.means(column.header(), "died");
    }

    private static boolean resembles(Table.Column column, String header) {
        return Names.nearest(column.header(), List.of(header)).isPresent();
    }

    /** The shortest decimal that identifies a double, which is the same on every JDK, without trailing zeros. */
    static BigDecimal decimal(double value) {
        return value == (long) value
                ? BigDecimal.valueOf((long) value)
                : new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros();
    }
}
