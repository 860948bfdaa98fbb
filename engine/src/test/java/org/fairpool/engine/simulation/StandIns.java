package org.fairpool.engine.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import org.fairpool.api.Account;
import org.fairpool.api.Allocation;
import org.fairpool.api.Arguments;
import org.fairpool.api.Basis;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Entrant;
import org.fairpool.api.Exposure;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Invariant;
import org.fairpool.api.Life;
import org.fairpool.api.LinearRule;
import org.fairpool.api.Parameter;
import org.fairpool.api.Plugin;
import org.fairpool.api.Schedule;
import org.fairpool.api.Sex;
import org.fairpool.api.SharingRule;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.YearRates;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.pool.Scenario;

/** Small made-up plugins that between them use all of the SPI. */
public final class StandIns {
    public static final int CLOSING_AGE = 72;

    private static final Parameter<Double> Q =
            Parameter.number("q", "Death rate").range(0, 1).withDefault(0.1);
    private static final Parameter<Double> SHARE =
            Parameter.number("share", "Share paid").range(0, 1).withDefault(0.2);

    private StandIns() {}

    public static Catalog catalog(Plugin... more) {
        return Catalog.of(
                        model(
                                "flat",
                                List.of(Q),
                                arguments -> flat((life, row) -> {
                                    row[1] = arguments.get(Q);
                                    row[0] = 1 - row[1];
                                })),
                        model("care", List.of(), arguments -> new Care(2, 1)),
                        model("forgetful", List.of(), arguments -> new Care(0, 1)),
                        model("hopeful", List.of(), arguments -> new Care(0, 0.8)),
                        model("select", List.of(), arguments -> new Select()),
                        new Saving(),
                        new Joint(),
                        linear("by-mean", pool -> member -> Math.abs(pool.expectedLoss(member))),
                        linear("by-covariance", pool -> pool::covarianceWithTotal),
                        linear("by-everything", StandIns::everything),
                        rule("own", pool -> (outcome, credits) -> {
                            for (int member = 0; member < pool.size(); member++) {
                                credits[member] = outcome.loss(member);
                            }
                        }),
                        rule("to-survivors", StandIns::toSurvivors),
                        plan("share", (arguments, entrant) -> survivor -> arguments.get(SHARE) * survivor.balance()),
                        plan("fixed", (arguments, entrant) -> survivor -> arguments.get(SHARE) * survivor.stake()),
                        new TwoRounds("two-rounds", "by-covariance"),
                        new TwoRounds("other-rounds", "own"))
                .with(more);
    }

    public static Scenario scenario(String yaml, Plugin... more) {
        return Scenario.read(Node.parse("pool.yaml", yaml), catalog(more), new Inputs());
    }

    static SharingRule installedRule(String id) {
        return (SharingRule) catalog().get(id).plugin();
    }

    private static IntToDoubleFunction everything(Exposure pool) {
        IntToDoubleFunction products = pool.deathRateCovarianceTimes(pool::balance);
        return member -> pool.balance(member) * (pool.age(member) + 3 * pool.state(member) + pool.yearsInPool(member))
                + (pool.sex(member) == Sex.FEMALE ? 2 : 1) * pool.lossOnDeath(member) * pool.deathProbability(member)
                + Math.abs(products.applyAsDouble(member) + pool.loss(member, 0) * pool.probability(member, 0))
                + Math.abs(pool.deathStrain(member) * pool.deathRateCovariance(member, 0));
    }

    private static Allocation toSurvivors(Exposure pool) {
        return (outcome, credits) -> {
            double weight = pool.sum(member -> outcome.died(member) ? 0 : 1 + outcome.state(member));
            for (int member = 0; member < pool.size(); member++) {
                double own = outcome.died(member) ? 0 : 1 + outcome.state(member);
                credits[member] = weight == 0 ? outcome.loss(member) : outcome.total() * own / weight;
            }
        };
    }

    public static SharingRule linear(String id, Function<Exposure, IntToDoubleFunction> weights) {
        return new LinearRule() {
            @Override
            public String id() {
                return id;
            }

            @Override
            protected IntToDoubleFunction weights(Exposure pool) {
                return weights.apply(pool);
            }
        };
    }

    static SharingRule rule(String id, Function<Exposure, Allocation> prepare) {
        return new Rule(id, prepare, Set.of(Invariant.SELF_SUSTAINING), Optional.empty());
    }

    record Rule(String id, Function<Exposure, Allocation> prepare, Set<Invariant> claims, Optional<String> objection)
            implements SharingRule {
        @Override
        public Allocation prepare(Exposure exposure) {
            return prepare.apply(exposure);
        }

        @Override
        public Optional<String> objection(Exposure exposure) {
            return objection;
        }
    }

    static HealthModel model(String id, List<Parameter<?>> parameters, Function<Arguments, Basis> basis) {
        return new Model(id, parameters, basis);
    }

    private record Model(String id, List<Parameter<?>> parameters, Function<Arguments, Basis> make)
            implements HealthModel {
        @Override
        public Basis basis(Arguments arguments) {
            return make.apply(arguments);
        }
    }

    static DecumulationPlan plan(String id, BiFunction<Arguments, Entrant, Schedule> schedule) {
        return new SimplePlan(id, List.of(SHARE), schedule);
    }

    private record SimplePlan(String id, List<Parameter<?>> parameters, BiFunction<Arguments, Entrant, Schedule> make)
            implements DecumulationPlan {
        @Override
        public Schedule schedule(Arguments arguments, Entrant entrant) {
            return make.apply(arguments, entrant);
        }
    }

    /** One living state, with these rates. */
    static Basis flat(YearRates best) {
        return flat(best, best);
    }

    static Basis flat(YearRates best, YearRates simulated) {
        return new Basis() {
            @Override
            public List<String> states() {
                return List.of("alive", "dead");
            }

            @Override
            public int closingAge() {
                return CLOSING_AGE;
            }

            @Override
            public void bestEstimate(Life life, double[] row) {
                best.expected(life, row);
            }

            @Override
            public Supplier<YearRates> path(SimulatedPath path) {
                return () -> simulated;
            }
        };
    }

    /** Three living states, two of them sub-levels of one status, with recovery, a memory, a trend and random rates. */
    private record Care(int years, double level) implements Basis {
        @Override
        public List<String> states() {
            return List.of("well", "ill", "very-ill", "dead");
        }

        @Override
        public String status(int state) {
            return state == 2 ? "ill" : states().get(state);
        }

        @Override
        public int firstAge() {
            return 60;
        }

        @Override
        public int closingAge() {
            return CLOSING_AGE;
        }

        @Override
        public int memory(int state) {
            return state == 1 ? years : 0;
        }

        private double q(Life life) {
            return level * 0.05
                    + 0.01 * (life.age() - 60)
                    + 0.07 * life.state()
                    + 0.02 * Math.min(life.yearsInState(), memory(life.state()))
                    // Too small to be warned of, but a stay that the engine failed to cap would show.
                    + 1e-6 * life.yearsInState()
                    + (life.sex() == Sex.MALE ? 0.03 : 0)
                    - 0.001 * (life.year() - 2030);
        }

        private static void fill(Life life, double q, double[] row) {
            double[][] moves = {{0.7, 0.2, 0.1}, {0.1, 0.6, 0.3}, {0, 0.25, 0.75}};
            Arrays.setAll(row, state -> state == 3 ? q : (1 - q) * moves[life.state()][state]);
        }

        @Override
        public void bestEstimate(Life life, double[] row) {
            fill(life, q(life), row);
        }

        @Override
        public Supplier<YearRates> path(SimulatedPath path) {
            return () -> {
                double known = 1 + 0.1 * path.random().nextDouble();
                double surprise = path.random().nextBoolean() ? 1.5 : 0.5;
                return new YearRates() {
                    @Override
                    public void expected(Life life, double[] row) {
                        fill(life, known * q(life), row);
                    }

                    @Override
                    public void actual(Life life, double[] row) {
                        fill(life, surprise * known * q(life), row);
                    }

                    @Override
                    public Optional<ToDoubleBiFunction<Life, Life>> deathCovariance() {
                        return Optional.of((one, other) -> 0.25 * known * known * q(one) * q(other));
                    }

                    @Override
                    public Optional<Basis> revisedBasis() {
                        return Optional.of(new Care(years, level * surprise));
                    }
                };
            };
        }
    }

    /** One living state, whose rates rise for three years after joining. */
    private record Select() implements Basis {
        @Override
        public List<String> states() {
            return List.of("alive", "dead");
        }

        @Override
        public int closingAge() {
            return CLOSING_AGE;
        }

        @Override
        public int memory(int state) {
            return 3;
        }

        @Override
        public void bestEstimate(Life life, double[] row) {
            row[1] = 0.02 * (life.age() - 55) + 0.04 * life.yearsInState() + (life.sex() == Sex.MALE ? 0.03 : 0);
            row[0] = 1 - row[1];
        }
    }

    /** Keeps a share of the total that depends on the year and its return, and hands out a third of its reserve. */
    private record Saving() implements SharingRule {
        @Override
        public String id() {
            return "saving";
        }

        @Override
        public Set<Invariant> claims() {
            return Set.of();
        }

        @Override
        public boolean keepsReserve() {
            return true;
        }

        @Override
        public boolean takesCounts() {
            return true;
        }

        @Override
        public Allocation prepare(Exposure pool) {
            double kept = 0.02 * pool.year() + 0.1 * (pool.poolReturn() - pool.expectedReturn());
            return (outcome, credits) -> {
                for (int member = 0; member < pool.distinct(); member++) {
                    credits[member] = (1 - kept) * outcome.loss(member) + Math.max(0, pool.reserve()) / 3 / pool.size();
                }
            };
        }
    }

    /** Takes couples, reprices, and pays by what an estate is owed. */
    private record Joint() implements DecumulationPlan {
        @Override
        public String id() {
            return "joint";
        }

        @Override
        public Schedule schedule(Arguments arguments, Entrant entrant) {
            return new Schedule() {
                @Override
                public double payment(Account survivor) {
                    double kept = 0.01
                            * (survivor.refund() + survivor.deathBenefit())
                            * (1 + entrant.inflation(survivor.yearsInPool()));
                    return entrant.outlook().share(survivor.state()) * survivor.balance() / survivor.annuityDue(0.02)
                            + kept;
                }

                @Override
                public boolean valueByEndState(Account atStart, double[] values) {
                    double slope = 0.01 * (atStart.yearsInState() + atStart.yearsInPool() + atStart.state())
                            + 1e-5 * (atStart.refund() + atStart.lastPayment());
                    Arrays.setAll(values, state -> 4 + entrant.outlook().share(state) + slope * (state % 3));
                    return true;
                }
            };
        }
    }

    /** Pays by everything that an account knows, and has those who start a year below the last state share again. */
    private record TwoRounds(String id, String second) implements DecumulationPlan {
        @Override
        public Optional<SharingRule> secondRule(Arguments arguments) {
            return Optional.of(installedRule(second));
        }

        @Override
        public Schedule schedule(Arguments arguments, Entrant entrant) {
            return new Schedule() {
                @Override
                public double payment(Account survivor) {
                    double before = survivor.recall(1);
                    survivor.remember(1, survivor.recall(0));
                    survivor.remember(0, survivor.balance());
                    return 0.1 * survivor.balance()
                            + 0.02 * before
                            + 0.1 * survivor.lastPayment()
                            + survivor.stake()
                                    * (entrant.interest(survivor.yearsInPool())
                                            + 0.01 * survivor.state()
                                            + 0.004 * survivor.yearsInState()
                                            + 0.0001 * survivor.age());
                }

                @Override
                public boolean secondRound(Life atStart, int yearsInPool, double[] losses) {
                    losses[0] += 0.01 * atStart.yearsInState()
                            + 0.001 * (atStart.age() - entrant.life().age());
                    losses[1] += -0.2 + 0.01 * yearsInPool;
                    return atStart.state() < 2;
                }

                @Override
                public int slots() {
                    return 2;
                }
            };
        }
    }
}
