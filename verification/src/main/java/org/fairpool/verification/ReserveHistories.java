package org.fairpool.verification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fairpool.api.Invariant;

/** Follows a rule's reserve from year to year, to find the shortest history that takes it below 0. */
final class ReserveHistories {
    private static final String SOLVENT = Invariant.SOLVENT.id();
    private static final double USUAL_RETURN = 0.03;

    /** What was expected of a year with a loss, so that the shortfall is at its worst. */
    private static final double HIGH_RETURN = 0.08;

    private static final double[] RETURNS = {0.25, -0.25};
    private static final double[] OPENING_SHARES = {0, 0.01, 0.2};
    private static final int FEWEST_YEARS = 3;
    private static final int LONG_YEARS = 60;
    private static final int QUICK_STRIDE = 12;

    private static final List<Pool> POOLS = List.of(
            Pool.of(Person.of(1000, 0.1), Person.of(2000, 0.5)),
            Pool.of(Person.of(1000, 0.02)),
            Pool.of(Person.of(1000, 0.9), Person.of(6000, 0.01)),
            Pool.of(Person.of(1000, 0.1), Person.of(2000, 0.2), Person.of(3000, 0.5)));

    private final RunningVerdicts verdicts;
    private final ConfiguredRule rule;
    private final Columns columns;
    private final long seed;

    /** A pool as it stands after some years from its first, before the next year's return. */
    private record History(int first, List<Counterexample.PastYear> past, List<Person> members, double reserve) {
        /** The opening amounts count as grown already, which keeps the first year's round. */
        Pool next(double earned) {
            double growth = past.isEmpty() ? 1 : 1 + earned;
            return new Pool(
                            members,
                            new PoolYear(reserve, first + past.size(), earned, earned < 0 ? HIGH_RETURN : USUAL_RETURN))
                    .scaled(growth);
        }
    }

    ReserveHistories(Examination examination, ConfiguredRule rule, Columns columns) {
        this.verdicts = examination.verdicts();
        this.rule = rule;
        this.columns = columns;
        this.seed = examination.seed();
    }

    /**
     * To be thorough is to follow every small pool, those under three members for a fourth year, and to start in every
     * later year rather than a few.
     */
    void judge(boolean thorough) {
        List<Pool> pools = thorough ? POOLS : POOLS.subList(0, 1);
        if (enumerated(openings(pools, 1), thorough ? FEWEST_YEARS + 1 : FEWEST_YEARS)) {
            sample();
        }
        SplittableRandom random = new SplittableRandom(seed);
        int stride = thorough ? 1 : QUICK_STRIDE;
        for (int year = 2 + random.nextInt(stride);
                year <= RandomPools.MOST_YEARS && !verdicts.failed(SOLVENT);
                year += stride) {
            if (enumerated(openings(POOLS.subList(0, 1), year), 1)) {
                List<History> all = openings(POOLS, year);
                enumerated(List.of(all.get(random.nextInt(all.size()))), thorough ? 2 : 1);
            }
        }
    }

    private List<History> openings(List<Pool> pools, int year) {
        return Arrays.stream(OPENING_SHARES)
                .boxed()
                .flatMap(share -> pools.stream().map(pool -> opening(pool, share, year)))
                .toList();
    }

    private History opening(Pool pool, double share, int year) {
        return new History(
                year,
                List.of(),
                columns.fill(pool).members(),
                pool.withReserveShare(share).year().reserve());
    }

    /** All histories advance a year at a time, so the first that fails is a shortest one. Says whether none does. */
    private boolean enumerated(List<History> openings, int years) {
        List<History> histories = new ArrayList<>(openings);
        for (int year = 1; year <= years; year++) {
            List<History> sofar = List.copyOf(histories);
            histories.clear();
            for (History history : sofar) {
                for (double earned : RETURNS) {
                    Optional<Trial> trial = Trial.of(rule, history.next(earned), seed, verdicts::declined);
                    if (fails(trial, history, Evidence.ENUMERATION)) {
                        return false;
                    }
                    if (trial.isPresent()
                            && year < years
                            && (year < FEWEST_YEARS
                                    || history.past().get(0).pool().size() < 3)) {
                        IntStream.range(0, trial.get().outcomes())
                                .mapToObj(outcome -> after(history, trial.get(), outcome, List.of()))
                                .filter(later -> !later.members().isEmpty())
                                .forEach(histories::add);
                    }
                }
            }
        }
        return true;
    }

    /** Long histories of an open pool, in good, bad, alternating and random markets, for faults that build up. */
    private void sample() {
        SplittableRandom random = new SplittableRandom(seed);
        List<IntToDoubleFunction> markets = List.of(
                year -> 0.08, year -> -0.05, year -> RETURNS[year / 5 % 2], year -> random.nextInt(-20, 27) / 100.0);
        History start = opening(FixedPools.mixed(6, UnaryOperator.identity()), 0, 1);
        List<History> histories = new ArrayList<>(Collections.nCopies(markets.size(), start));
        for (int year = 0; year < LONG_YEARS; year++) {
            for (int market = 0; market < markets.size(); market++) {
                History history = histories.get(market);
                if (history.past().size() < year) {
                    continue;
                }
                Optional<Trial> trial =
                        Trial.ofOne(rule, history.next(markets.get(market).applyAsDouble(year)), random);
                if (fails(trial, history, Evidence.SAMPLING)) {
                    return;
                }
                if (trial.isPresent()) {
                    histories.set(market, after(history, trial.get(), 0, start.members()));
                }
            }
        }
    }

    private boolean fails(Optional<Trial> trial, History history, Evidence evidence) {
        if (trial.isEmpty()) {
            verdicts.missed(SOLVENT);
            return false;
        }
        Optional<Counterexample> fault = MoneyChecks.solvent(trial.get())
                .map(found -> found.after(history.past()).under(rule.arguments()));
        verdicts.judged(SOLVENT, evidence, fault);
        return fault.isPresent();
    }

    /** Survivors keep their balances after sharing. If there are newcomers, each takes the place of one who died. */
    private static History after(History history, Trial trial, int outcome, List<Person> newcomers) {
        List<Person> members = new ArrayList<>();
        for (int member = 0; member < trial.pool().size(); member++) {
            Person person = trial.pool().members().get(member);
            if (!trial.outcome(outcome).died(member)) {
                double balance = Math.max(0, person.balance() + trial.credit(outcome, member));
                members.add(
                        new Person(balance, balance, person.q(), person.swings(), person.survivals(), person.facts())
                                .aged(
                                        Math.min(person.fact("age") + 1, RandomPools.GREATEST_AGE),
                                        person.fact("sex"),
                                        0,
                                        person.fact("yearsInPool") + 1));
            } else if (!newcomers.isEmpty()) {
                members.add(newcomers.get(member));
            }
        }
        List<Counterexample.PastYear> past = new ArrayList<>(history.past());
        past.add(new Counterexample.PastYear(
                trial.pool(), Arrays.stream(trial.endStates(outcome)).boxed().toList()));
        // What is below 0 by no more than rounding has been forgiven.
        return new History(history.first(), past, members, Math.max(0, trial.reserveAfter(outcome)));
    }
}
