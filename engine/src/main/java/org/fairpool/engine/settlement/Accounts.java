package org.fairpool.engine.settlement;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.Loss;
import org.fairpool.api.Schedule;
import org.fairpool.api.Survivor;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.plugin.PluginException;
import org.fairpool.engine.pool.CoupleBasis;
import org.fairpool.engine.pool.Plan;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.pool.Spouse;
import org.fairpool.engine.settlement.MemberRow.Estate;
import org.fairpool.engine.settlement.MemberRow.History;

/**
 * Each row's money as a {@link Survivor}: grown, and ready for the year's sharing and payment. A large register has too many
 * kinds of entrant to keep all their schedules, so rows are visited one kind at a time.
 */
final class Accounts {
    /** Those who joined alike, under one plan, so many years ago. */
    private record Kind(Plan plan, Life life, Optional<Spouse> spouse, int yearsInPool) {}

    /** Kinds whose lives are alike now, and so meet the same rates, whenever they joined. */
    private record Cohort(Life life, Optional<Life> spouse) {}

    private record Contract(Entrant entrant, Schedule schedule) {}

    private final Table table;
    private final List<MemberRow> rows;
    private final Scenario scenario;
    private final SchemeYear year;
    private final SchemeRates rates;
    private final BasisSinceJoining basis;
    private final List<Double> healthFactors;
    private final Map<Cohort, Map<Kind, List<Integer>>> cohorts = new LinkedHashMap<>();
    private final BigDecimal[] grown;
    private final int[] slots;
    /** The plans that have been seen to depend on what was paid in. */
    private final Set<Plan> lookBack = new HashSet<>();

    Accounts(Table table, List<MemberRow> rows, Scheme scheme, SchemeYear year, SchemeRates rates) {
        this.table = table;
        this.rows = rows;
        this.scenario = scheme.scenario();
        this.year = year;
        this.rates = rates;
        this.basis = new BasisSinceJoining(scheme.basis(), year);
        this.healthFactors = scheme.defaults().terms().healthFactorsIn(year.number);
        this.slots = new int[rows.size()];
        this.grown = new BigDecimal[rows.size()];
        for (int member = 0; member < grown.length; member++) {
            MemberRow row = rows.get(member);
            History past = row.history();
            Optional<Spouse> spouse = row.spouse()
                    .map(now ->
                            new Spouse(now.age() - past.yearsInPool(), now.sex(), past.spouseJoinedIn(), now.share()));
            cohorts.computeIfAbsent(cohort(row), cohort -> new LinkedHashMap<>())
                    .computeIfAbsent(
                            new Kind(row.plan(), past.joined(), spouse, past.yearsInPool()), kind -> new ArrayList<>())
                    .add(member);
            grown[member] = grown(member, year.poolReturn);
        }
    }

    private BigDecimal grown(int member, double poolReturn) {
        return year.grows
                ? year.money(opening(member).doubleValue() * growth(rows.get(member), poolReturn))
                : opening(member);
    }

    private Cohort cohort(MemberRow row) {
        boolean select = basis.memory(0) > 0;
        UnaryOperator<Life> now = life -> life.inState(0, select ? life.yearsInState() : 0);
        return new Cohort(
                now.apply(row.life()),
                row.couple(basis).map(CoupleBasis::spouse).map(now));
    }

    BigDecimal opening(int member) {
        return year.money(rows.get(member).balance());
    }

    BigDecimal fee(int member) {
        double share = year.grows
                ? 1 - StrictMath.pow(1 - scenario.fee(), rows.get(member).part())
                : 0;
        return year.money(opening(member).doubleValue() * share);
    }

    BigDecimal grown(int member) {
        return grown[member];
    }

    /** How many numbers the member's plan remembers. */
    int slots(int member) {
        return slots[member];
    }

    /** The factor by which a row's money grows after the fee, when the pool earns a return. */
    private double growth(MemberRow row, double poolReturn) {
        return StrictMath.pow((1 - scenario.fee()) * (1 + row.ownReturn().orElse(poolReturn)), row.part());
    }

    /** What was paid in; NaN if that is neither known nor needed. */
    double paidIn(int member) {
        MemberRow row = rows.get(member);
        History past = row.history();
        if (!Double.isNaN(past.paidIn()) || past.yearsInPool() > 0) {
            return past.paidIn();
        }
        if (year.grows) {
            return opening(member).doubleValue();
        }
        double growth = growth(row, year.expectedReturn);
        return needsPaidIn(row) && growth > 0
                ? year.money(row.balance() / growth).doubleValue()
                : Double.NaN;
    }

    private boolean needsPaidIn(MemberRow row) {
        return lookBack.contains(row.plan())
                || (row.estate().moneyBack() && Double.isNaN(row.history().owed()));
    }

    /** Whether the row joined during the year, under a plan that sets its payments as if at the year's start. */
    boolean missesPartOfItsFirstYear(int member) {
        MemberRow row = rows.get(member);
        return row.part() < 1 && lookBack.contains(row.plan());
    }

    /** By how much at least the row's estate would keep more, before any credit, had an amount of pension not been paid. */
    BigDecimal keptWithout(Survivor account, int member, BigDecimal pension) {
        Estate estate = rows.get(member).estate();
        // Once money back is used up, the register does not tell how much of it this pension took.
        double owed = owed(member) > 0 ? owed(member) + pension.doubleValue() : 0;
        Loss actual = year(account, member).loss();
        Loss unpaid = year(
                        account.withBenefits(owed, estate.amount(), estate.share()), member, grown[member].add(pension))
                .loss();
        int death = actual.states() - 1;
        return pension.subtract(year.money(unpaid.amount(death) - actual.amount(death)));
    }

    /** What is owed under money back at the start of the year. */
    double owed(int member) {
        MemberRow row = rows.get(member);
        double owed = row.history().owed();
        return !row.estate().moneyBack()
                ? 0
                : Double.isNaN(owed) && row.history().yearsInPool() == 0 ? paidIn(member) : owed;
    }

    /** Visits every row's year, having refused those that lack some of the past that their plan needs. */
    void open(ObjIntConsumer<Survivor.Year> visitor, Inputs inputs) {
        visit((account, member) -> visitor.accept(year(account, member), member), true);
        if (basis.isStretched() && !lookBack.isEmpty()) {
            inputs.warn(
                    "The model has no rates for the age or year at which some members joined, and their plan looks back"
                            + " to then; it takes the rates of the first age, or of this year.");
        }
        if (!year.grows
                && rows.stream()
                        .anyMatch(row ->
                                needsPaidIn(row) && Double.isNaN(row.history().paidIn()))) {
            inputs.warn(
                    "The plan or money back depends on what was paid in, which the register does not give. It is taken to"
                            + " be the balance less the growth expected; to be exact, add a column 'paidIn', or give `return`.");
        }
    }

    /** Visits every row's account, from which {@link #year} gives its year again. */
    void forEach(ObjIntConsumer<Survivor> visitor) {
        visit(visitor, false);
    }

    private void visit(ObjIntConsumer<Survivor> visitor, boolean checking) {
        Faults faults = new Faults();
        for (Map.Entry<Cohort, Map<Kind, List<Integer>>> cohort : cohorts.entrySet()) {
            Basis own = cohort.getKey()
                    .spouse()
                    .<Basis>map(spouse -> new BasisSinceJoining(
                            new CoupleBasis(basis, cohort.getKey().life(), spouse), year))
                    .orElse(basis);
            if (!faults.isFull()) {
                visit(cohort.getValue(), own, visitor, checking, faults);
            }
        }
        faults.throwIfAny();
    }

    private void visit(
            Map<Kind, List<Integer>> kinds,
            Basis own,
            ObjIntConsumer<Survivor> visitor,
            boolean checking,
            Faults faults) {
        for (Map.Entry<Kind, List<Integer>> kind : kinds.entrySet()) {
            String plan = kind.getKey().plan().plugin().id();
            List<Integer> members = kind.getValue();
            int[] at = {members.get(0)};
            try {
                PluginException.guard(plan, "for " + table.place(at[0]) + " or a member like them", () -> {
                    Contract contract = contract(kind.getKey(), own);
                    boolean needsLastPayment = checking && probe(contract, at[0]);
                    for (int member : members) {
                        at[0] = member;
                        if (checking) {
                            slots[member] = contract.schedule().slots();
                            checkHistory(rows.get(member), slots[member], needsLastPayment);
                        }
                        visitor.accept(account(contract, member), member);
                    }
                    return contract;
                });
            } catch (BadInputException refusal) {
                faults.add(refusal.at(table.place(at[0]) + ", under the plan '" + plan + "'"));
            }
        }
    }

    private static double orZero(double amount) {
        return Double.isNaN(amount) ? 0 : amount;
    }

    private Contract contract(Kind kind, Basis own) {
        // Years before the pool's first have the first year's rates.
        int joined = year.number - 1 - kind.yearsInPool();
        IntToDoubleFunction interest = t -> scenario.interest().in(Math.max(1, joined + t));
        Entrant nominal = kind.spouse()
                .map(spouse -> CoupleBasis.entrant(basis, kind.life(), spouse, interest, own))
                .orElseGet(() -> Entrant.of(basis, kind.life(), interest));
        Entrant entrant = scenario.inflation()
                .map(prices -> nominal.withInflation(t -> prices.expected(Math.max(1, joined + t))))
                .orElse(nominal);
        return new Contract(entrant, kind.plan().plugin().schedule(kind.plan().arguments(), entrant));
    }

    /**
     * Finds out whether a plan depends on what was paid in, and returns whether it depends on the last payment. What an
     * estate is owed is left out, since pricing that is slow.
     */
    private boolean probe(Contract contract, int member) {
        MemberRow row = rows.get(member);
        double amount = row.balance() + 1;
        double[] usual = asked(year(resumed(contract, row, amount, amount), member), amount);
        if (!lookBack.contains(row.plan())) {
            Survivor.Year other = year(resumed(contract, row, 2 * amount, amount), member);
            if (other.secondRound().isPresent() || !Arrays.equals(usual, asked(other, amount))) {
                lookBack.add(row.plan());
            }
        }
        return row.history().yearsInPool() > 0
                && !Arrays.equals(usual, asked(year(resumed(contract, row, amount, 0), member), amount));
    }

    private static double[] asked(Survivor.Year year, double balance) {
        return IntStream.range(0, year.loss().states() - 1)
                .filter(end -> year.loss().probability(end) > 0)
                .mapToDouble(end -> year.survive(end, balance).asked())
                .toArray();
    }

    private void checkHistory(MemberRow row, int remembered, boolean needsLastPayment) {
        History past = row.history();
        if (past.yearsInPool() == 0) {
            return;
        }
        boolean looksBack = lookBack.contains(row.plan());
        List<String> lacking = new ArrayList<>();
        if (looksBack && Double.isNaN(past.paidIn())) {
            lacking.add("'paidIn'");
        }
        if (looksBack && !past.knowsJoiningState()) {
            lacking.add("'stateAtJoining'");
        }
        if (row.estate().moneyBack() && Double.isNaN(past.owed())) {
            lacking.add("'moneyBackOwed'");
        }
        if (needsLastPayment && Double.isNaN(past.lastPayment())) {
            lacking.add("'lastPayment'");
        }
        if (past.memory().size() < remembered) {
            lacking.add("'" + MemberRows.MEMORY + past.memory().size() + "'");
        }
        if (!lacking.isEmpty()) {
            throw new BadInputException("the member joined in an earlier year, so their figures depend on "
                    + String.join(" and ", lacking) + "; give that in a column of that name");
        }
    }

    private Survivor account(Contract contract, int member) {
        MemberRow row = rows.get(member);
        return resumed(
                        contract,
                        row,
                        orZero(paidIn(member)),
                        orZero(row.history().lastPayment()))
                .withBenefits(
                        orZero(owed(member)),
                        row.estate().amount(),
                        row.estate().share());
    }

    private Survivor resumed(Contract contract, MemberRow row, double paidIn, double lastPayment) {
        History past = row.history();
        return Survivor.joining(contract.entrant(), contract.schedule(), paidIn)
                .resumed(
                        past.yearsInPool(),
                        row.index(basis, row.states()),
                        row.life().yearsInState(),
                        row.balance(),
                        lastPayment,
                        past.memory().stream().mapToDouble(value -> value).toArray());
    }

    Survivor.Year year(Survivor account, int member) {
        return year(account, member, grown[member]);
    }

    /** The row's year had the return been that expected; empty if it would be the same. */
    Optional<Survivor.Year> yearAsExpected(Survivor account, int member) {
        BigDecimal expected = grown(member, year.expectedReturn);
        return expected.compareTo(grown[member]) == 0 ? Optional.empty() : Optional.of(year(account, member, expected));
    }

    private Survivor.Year year(Survivor account, int member, BigDecimal balance) {
        MemberRow row = rows.get(member);
        Optional<CoupleBasis> couple = row.couple(basis);
        double[] chances = rates.of(row);
        double[] factors = new double[healthFactors.isEmpty() ? 0 : chances.length - 1];
        Arrays.setAll(
                factors,
                end -> healthFactors.get(
                        couple.map(both -> both.payeeState(end)).orElse(end)));
        return account.year(balance.doubleValue(), chances, factors);
    }
}
