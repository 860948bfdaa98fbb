package org.fairpool.verification;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fairpool.api.Account;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.Schedule;
import org.fairpool.api.SharingRule;

/** Plans, right and wrong. */
final class SpecimenPlans {
    private SpecimenPlans() {}

    record Stub(Function<Entrant, Schedule> schedules, Optional<SharingRule> second, boolean spendsAccount)
            implements DecumulationPlan {
        @Override
        public String id() {
            return "stub";
        }

        @Override
        public Schedule schedule(Arguments arguments, Entrant entrant) {
            return schedules.apply(entrant);
        }

        @Override
        public Optional<SharingRule> secondRule(Arguments arguments) {
            return second;
        }
    }

    /** For models that close at 110. */
    static Stub paying(Schedule schedule) {
        return new Stub(entrant -> closingAt110(entrant, schedule), Optional.empty(), true);
    }

    private static Schedule closingAt110(Entrant entrant, Schedule schedule) {
        if (entrant.basis().closingAge() != 110) {
            throw new BadInputException("the model must close at 110");
        }
        return schedule;
    }

    /** Spreads the balance evenly over the years that are left. */
    static double even(Account account) {
        return account.balance() / (111 - account.age());
    }

    /** The healthy pay a share of their stake to whoever falls ill. */
    static Stub insuring(double cover, SharingRule rule) {
        Schedule schedule = new Schedule() {
            @Override
            public double payment(Account survivor) {
                return even(survivor);
            }

            @Override
            public boolean secondRound(Life atStart, int yearsInPool, double[] lossByEndState) {
                lossByEndState[1] = -cover;
                return atStart.state() == 0;
            }
        };
        return new Stub(
                entrant -> {
                    if (entrant.basis().states().size() == 2) {
                        throw new BadInputException("there is no care state");
                    }
                    return closingAt110(entrant, schedule);
                },
                Optional.ofNullable(rule),
                true);
    }

    static List<Specimen> correct() {
        return List.of(
                Specimen.plan(
                        "a ratchet in a slot",
                        "",
                        "",
                        () -> paying(new Schedule() {
                            @Override
                            public double payment(Account survivor) {
                                survivor.remember(0, Math.max(survivor.recall(0), even(survivor)));
                                return Math.max(survivor.recall(0), survivor.lastPayment());
                            }

                            @Override
                            public int slots() {
                                return 1;
                            }
                        })),
                Specimen.plan(
                        "a fair second round", "", "", () -> insuring(0.01, Stubs.linear(pool -> pool::variance))));
    }

    static List<Specimen> faulty() {
        return Stream.concat(faultyPayments().stream(), faultyRecords().stream())
                .toList();
    }

    /** Plans that go wrong in what they keep of an entrant or a member. */
    private static List<Specimen> faultyRecords() {
        return List.of(
                Specimen.plan("its entrant kept in a field", "sound", "when asked again", () -> {
                    int[] age = new int[1];
                    return new Stub(
                            entrant -> {
                                age[0] = entrant.life().age();
                                return account -> account.balance() * age[0] / 1000;
                            },
                            Optional.empty(),
                            false);
                }),
                Specimen.plan(
                        "a slot that it never declared",
                        "sound",
                        "since slots() is 0 (SpecimenPlans.java",
                        () -> paying(account -> account.recall(0))),
                Specimen.plan(
                        "NaN after sixty years",
                        "sound",
                        "aged 30",
                        () -> paying(account -> account.yearsInPool() > 60 ? Double.NaN : even(account))),
                Specimen.plan(
                        "a division by the stake",
                        "sound",
                        "a stake of 0",
                        () -> paying(account -> even(account) / account.stake() * account.stake())));
    }

    private static List<Specimen> faultyPayments() {
        return List.of(
                Specimen.plan(
                        "NaN at a negative balance",
                        "sound",
                        "is NaN at age 109",
                        () -> paying(account -> Math.sqrt(account.balance() * account.stake()) / 50)),
                Specimen.plan(
                        "infinite at the closing age",
                        "sound",
                        "is Infinity at age 110",
                        () -> paying(account -> account.stake() / (110 - account.age()))),
                Specimen.plan(
                        "a refusal in mid-run",
                        "sound",
                        "payment() refused",
                        () -> paying(account -> {
                            throw new BadInputException("no");
                        })),
                Specimen.plan(
                        "every model refused",
                        "sound",
                        "every case was declined",
                        () -> new Stub(
                                entrant -> {
                                    throw new BadInputException("no");
                                },
                                Optional.empty(),
                                false)),
                Specimen.plan("the last payment kept in a field", "sound", "when asked again", () -> {
                    double[] last = new double[1];
                    return paying(account -> last[0] = (last[0] + even(account)) / 2);
                }),
                Specimen.plan("a first payment shared by all members", "sound", "payments change when threads", () -> {
                    double[] first = new double[1];
                    return paying(account -> account.yearsInPool() == 1 ? first[0] = even(account) : first[0]);
                }),
                Specimen.plan(
                        "a floor in currency",
                        "scale-free",
                        "when 97.65625 is paid in",
                        () -> paying(account -> Math.max(10, even(account)))),
                Specimen.plan(
                        "a cap in currency",
                        "scale-free",
                        "when 102400000 is paid in",
                        () -> paying(account -> Math.min(1e6, even(account)))),
                Specimen.plan(
                        "a charge for recovery",
                        "non-negative",
                        "in the state 'H' is negative",
                        () -> paying(account -> account.state() == 0 && account.yearsInState() == 0
                                ? -account.stake() / 100
                                : even(account))),
                Specimen.plan(
                        "a millionth left over",
                        "spends-account",
                        "is left at age 110 in the state 'MD'",
                        () -> paying(account -> even(account) * (account.state() == 3 ? 1 - 1e-6 : 1))),
                Specimen.plan(
                        "a second round that overdraws",
                        "non-negative",
                        "every credit was as expected",
                        () -> insuring(-50, Stubs.linear(pool -> pool::variance))),
                Specimen.plan("a second round with no rule", "sound", "gives no rule", () -> insuring(0.01, null)),
                Specimen.plan(
                        "a second round of NaN",
                        "sound",
                        "secondRound() gives [0.0, NaN",
                        () -> insuring(Double.NaN, Stubs.rule(Stubs::ownLoss))),
                Specimen.plan(
                        "a second round that leaks",
                        "second-round-self-sustaining",
                        "do not sum",
                        () -> insuring(0.1, Stubs.tampered((pool, outcome, credits) -> credits[0] *= 0.99))),
                Specimen.plan(
                        "a second round that is unfair",
                        "second-round-fair",
                        "expected loss",
                        () -> insuring(
                                0.1, Stubs.tampered((pool, outcome, credits) -> Stubs.skim(pool, credits, 0.01)))));
    }
}
