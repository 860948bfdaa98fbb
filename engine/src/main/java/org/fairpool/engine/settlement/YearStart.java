package org.fairpool.engine.settlement;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Loss;
import org.fairpool.api.Sex;
import org.fairpool.api.SharingRule;
import org.fairpool.api.Survivor;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.plugin.PluginException;
import org.jspecify.annotations.Nullable;

/**
 * A scheme's register with its balances grown, and what each member would release in each end state: all of a year that
 * comes before the fates. For one thread.
 */
public final class YearStart {
    final Scheme scheme;
    final Basis basis;
    final SchemeYear year;
    final MemberRows register;
    final List<MemberRow> rows;
    final SchemeRates rates;
    final Accounts accounts;
    final Inputs inputs;
    /** Each member's loss in their plan's second round, if they take part. */
    final @Nullable Loss[] secondLosses;

    private final SharingRound round;

    private YearStart(Table table, Scheme scheme, YearFacts facts, Inputs inputs) {
        this.scheme = scheme;
        this.basis = scheme.basis();
        this.inputs = inputs;
        this.year = new SchemeYear(table, scheme.scenario(), facts, inputs);
        this.register = new MemberRows(table, scheme, year, inputs);
        this.rows = register.read();
        this.rates = new SchemeRates(rows, scheme, year, inputs);
        if (register.column("sex").isEmpty() && !scheme.gives("sex") && !rates.areUnisex()) {
            throw new BadInputException(
                    table.name(), "there is no column 'sex'; add one, since the rates depend on it");
        }
        this.accounts = new Accounts(table, rows, scheme, year, rates);
        Loss[] losses = new Loss[rows.size()];
        @Nullable Loss[] second = new Loss[rows.size()];
        accounts.open(
                (own, member) -> {
                    losses[member] = own.loss();
                    second[member] = own.secondRound().orElse(null);
                },
                inputs);
        this.secondLosses = second;
        Losses all = new Losses.ByState(losses);
        Table covariance = facts.covariance();
        RandomRates random = covariance == null
                ? rates.covariance()
                : RandomRates.of(
                        new CovarianceTable(covariance),
                        table,
                        each(member -> all.probability(member, all.states() - 1)));
        PoolYear poolYear = new PoolYear(0, year.number, year.poolReturn, year.expectedReturn);
        this.round = new SharingRound(
                table.name(),
                member -> Cells.id(register.ids, member),
                new RegisterExposure(
                        each(member -> accounts.grown(member).doubleValue()), all, random, facts(table), poolYear));
        remark(table);
    }

    /**
     * Opens a year. Notes and warnings go to the inputs.
     *
     * @throws BadInputException with the faults of the register
     * @throws PluginException if the model or a plan throws
     */
    public static YearStart of(Table register, Scheme scheme, YearFacts facts, Inputs inputs) {
        try {
            return PluginException.guard(
                    scheme.scenario().population().model(),
                    "on " + register.name(),
                    () -> new YearStart(register, scheme, facts, inputs));
        } catch (BadInputException refusal) {
            throw refusal.at(scheme.scenario().population().place());
        }
    }

    private double[] each(IntToDoubleFunction figure) {
        return IntStream.range(0, rows.size()).mapToDouble(figure).toArray();
    }

    private Facts facts(Table table) {
        Map<String, ToDoubleFunction<MemberRow>> known = Map.of(
                "age", row -> row.payee().age(),
                "sex", row -> row.payee().sex() == Sex.MALE ? 0 : 1,
                "state", row -> row.payee().state(),
                "yearsInPool", row -> row.history().yearsInPool());
        Map<String, double[]> values = new HashMap<>();
        known.forEach(
                (name, fact) -> values.put(name, rows.stream().mapToDouble(fact).toArray()));
        return new Facts(table, values);
    }

    private void remark(Table table) {
        Register.warnings(table).forEach(inputs::warn);
        table.find("joins")
                .ifPresent(
                        joins -> inputs.warn(
                                table.name()
                                        + ": the column 'joins' is for simulations; here every row is a member in this year, or from the date in 'joined'."));
        round.who(member -> rows.get(member).ownQ().isPresent())
                .ifPresent(who ->
                        inputs.warn("The register's own q is kept for " + who + "; blank it to take the model's."));
        round.who(member -> accounts.opening(member).doubleValue()
                        != rows.get(member).balance())
                .ifPresent(who ->
                        inputs.warn("The balance is rounded to " + year.decimals + " decimals for " + who + "."));
        round.who(member -> rows.get(member).part() < 1)
                .ifPresent(who -> inputs.note(
                        "Risk and growth are for part of the year for those who joined in it: " + who + "."));
        if (register.column("yearsInPool").isEmpty()
                && register.column("joined").isEmpty()) {
            inputs.note(
                    "The register has no 'yearsInPool' or 'joined', so the plan treats everyone as joining at the start of this year.");
        }
    }

    /** The register as it was read. */
    public Table table() {
        return register.table;
    }

    /** The year's first day, if it is known. */
    public Optional<LocalDate> firstDay() {
        return Optional.ofNullable(year.firstDay);
    }

    /**
     * The pool's round of sharing, with any reserve.
     *
     * @throws BadInputException if there is a reserve, and neither these rules nor the scenario's fallback keep one
     */
    public SharingRound round(List<SharingRule> rules) {
        return round.withReserve(reserve(rules).grown().doubleValue());
    }

    SchemeYear.Reserve reserve(List<SharingRule> rules) {
        return year.reserve(keepsReserve(rules), inputs);
    }

    boolean keepsReserve(List<SharingRule> rules) {
        return Stream.concat(rules.stream(), scheme.scenario().fallbackRule().stream())
                .anyMatch(SharingRule::keepsReserve);
    }

    /** The rule itself, or the scenario's fallback if the rule objects to this pool. */
    public SharingRule serving(SharingRule rule, SharingRound pool) {
        Optional<SharingRule> fallback = scheme.scenario().fallbackRule();
        Optional<String> objection = fallback.flatMap(unused ->
                PluginException.guard(rule.id(), "on " + pool.place(), () -> rule.objection(pool.exposure())));
        objection.ifPresent(reason -> inputs.warn("The rule '" + rule.id() + "' declines this pool (" + reason
                + "), so the scenario's fallback, '" + fallback.orElseThrow().id() + "', shares it."));
        return objection.isPresent() ? fallback.orElseThrow() : rule;
    }

    /** Each member's payment if they stay in their state, get this credit, and get what they expect of any second round. */
    public double[] payments(IntToDoubleFunction credit) {
        double[] payments = new double[rows.size()];
        Arrays.fill(payments, Double.NaN);
        accounts.forEach((account, member) -> {
            Survivor.Year own = accounts.year(account, member);
            int stay = rows.get(member).index(basis, rows.get(member).states());
            double credits = credit.applyAsDouble(member)
                    + own.secondRound().map(Loss::mean).orElse(0.0);
            if (own.loss().probability(stay) > 0 && !Double.isNaN(credits)) {
                payments[member] = own.survive(stay, own.balance(stay, credits)).lastPayment();
            }
        });
        return payments;
    }

    BigDecimal zero() {
        return year.money(0);
    }
}
