package org.fairpool.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fairpool.api.Account;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Entrant;
import org.fairpool.api.Exposure;
import org.fairpool.api.Life;
import org.fairpool.api.Schedule;
import org.fairpool.api.Sex;
import org.junit.jupiter.api.Test;

/** The checks of a plan, each for an entrant with three years to go. */
class PlanChecksTest {
    private static final Entrant ENTRANT = Entrant.of(SmallModel.CARE, Life.of(107, Sex.MALE, 0), t -> 0.03);

    private static PaymentChecks checks(PluginCaller caller, Schedule schedule, Entrant entrant) {
        return new PaymentChecks(
                caller, schedule, PlanCase.plain((SmallModel) entrant.basis(), entrant.life(), 0, 0), entrant, 1, true);
    }

    private static String fault(Schedule schedule, Function<PaymentChecks, Optional<Counterexample>> check) {
        return OneCheck.get(caller -> OneCheck.fault(check.apply(checks(caller, schedule, ENTRANT))));
    }

    private static String thrownBy(Schedule schedule, Consumer<PaymentChecks> check) {
        return fault(schedule, checks -> {
            try {
                check.accept(checks);
                return Optional.empty();
            } catch (SoundnessFault e) {
                return Optional.of(e.counterexample());
            }
        });
    }

    private static Report secondRound(DecumulationPlan plan) {
        return OneCheck.get(caller -> {
            RunningVerdicts verdicts = new RunningVerdicts("case");
            new SecondRoundChecks(new Examination(1, Arguments.none(), caller, verdicts), plan)
                    .examine(Arguments.none(), plan.schedule(Arguments.none(), ENTRANT), ENTRANT);
            verdicts.judged("sound", Evidence.SAMPLING, Optional.empty());
            return new Report("stub", 1, verdicts.findings());
        });
    }

    @Test
    void evenPaymentsKeepEveryInvariant() {
        assertThat(fault(SpecimenPlans::even, PaymentChecks::scaleFree)).isEqualTo("holds");
        assertThat(fault(SpecimenPlans::even, PaymentChecks::nonNegative)).isEqualTo("holds");
        assertThat(fault(SpecimenPlans::even, PaymentChecks::spends)).isEqualTo("holds");
        assertThat(thrownBy(SpecimenPlans::even, checks -> checks.repeat(SpecimenPlans::even)))
                .isEqualTo("holds");
    }

    @Test
    void eachFaultNamesTheAgeTheStateAndTheAmounts() {
        assertThat(fault(account -> 10, PaymentChecks::scaleFree))
                .isEqualTo("the payment at age 108 in the state 'active' does not scale when 102400000 is paid in, not"
                        + " 100000: due 10240, got 10");
        assertThat(fault(account -> account.state() == 1 && account.age() == 110 ? -5 : 0, PaymentChecks::nonNegative))
                .startsWith("the payment at age 110 in the state 'dependent' is negative")
                .endsWith("due 0, got -5");
        assertThat(fault(account -> account.balance() - 7, PaymentChecks::spends))
                .isEqualTo("of 100000 paid in, money is left at age 110 in the state 'active': due 0, got 7");
    }

    @Test
    void aScheduleMeetsEveryCourseThatTheModelAllowsAndNoOther() {
        Set<String> seen = new HashSet<>();
        fault(
                account -> {
                    seen.add(account.yearsInPool() + ":" + account.state() + ":" + account.yearsInState());
                    return 0;
                },
                PaymentChecks::nonNegative);
        assertThat(seen)
                .contains("1:0:1", "2:0:2", "3:0:3", "1:1:0", "2:1:1", "3:1:2", "3:1:0")
                .doesNotContain("2:0:0", "3:0:0", "3:0:1");
    }

    @Test
    void anAccountRemembersAndShowsTheLastPayment() {
        Schedule doubling = new Schedule() {
            @Override
            public double payment(Account account) {
                account.remember(0, account.recall(0) + 1);
                return account.recall(0) + 2 * account.lastPayment();
            }

            @Override
            public int slots() {
                return 1;
            }
        };
        assertThat(OneCheck.<double[]>get(caller -> new PaymentHistory(
                                new TimedSchedule(caller, doubling),
                                ENTRANT,
                                PlanCase.Benefits.NONE,
                                new int[3],
                                100,
                                PaymentHistory.Fortune.EXPECTED)
                        .asked()))
                .containsExactly(1, 4, 11);
    }

    @Test
    void aPlanPaysTheSameAgainAndCopesWithAnEmptyStake() {
        assertThat(thrownBy(account -> 1, checks -> checks.repeat(account -> account.age() == 108 ? 2 : 1)))
                .startsWith("the payment at age 108")
                .endsWith("keeps state or is random: due 1, got 2");
        Schedule perStake = account -> account.balance() / account.stake();
        assertThat(thrownBy(perStake, checks -> checks.repeat(perStake)))
                .startsWith("the payment is NaN at age 110")
                .endsWith("with a balance of 0 and, all being withdrawn, a stake of 0");
    }

    @Test
    void scratchSpaceShowsWhenAnotherThreadInterrupts() {
        double[] scratch = new double[1];
        Schedule schedule = account -> {
            scratch[0] = account.balance();
            int left = 111 - account.age();
            return scratch[0] / left;
        };
        assertThat(thrownBy(schedule, PaymentChecks::concurrent)).startsWith("payments change when threads");
    }

    @Test
    void aSecondRoundIsJudgedOnThoseWhoTakePart() {
        Set<Exposure> pools = new HashSet<>();
        Report report = secondRound(SpecimenPlans.insuring(0.5, Stubs.rule(pool -> {
            pools.add(pool);
            return Stubs.ownLoss(pool);
        })));
        assertThat(report.finding("second-round-fair"))
                .returns(true, Finding::claimed)
                .returns("3 cases by enumeration", Finding::detail);
        assertThat(pools).extracting(Exposure::size).containsExactlyInAnyOrder(1, 2, 3);
        for (Exposure pool : pools) {
            int last = pool.size() - 1;
            assertThat(pool.loss(last, 1)).isEqualTo(-500 * pool.size());
            assertThat(pool.sex(last)).isEqualTo(Sex.MALE);
            assertThat(pool.probability(last, 1))
                    .isCloseTo(ENTRANT.outlook().probability(pool.age(last) - 107, 0, 1), within(1e-15));
        }
    }

    @Test
    void aSecondRoundNeedsARuleThatHandsTheMoneyBack() {
        Report report = secondRound(SpecimenPlans.insuring(0.5, OneCheck.crediting((pool, outcome, member) -> 0)));
        assertThat(report.findings())
                .filteredOn(Finding::broken)
                .extracting(Finding::invariant)
                .containsExactly("second-round-self-sustaining", "second-round-fair");
        assertThatThrownBy(() -> secondRound(SpecimenPlans.insuring(0.5, null))).hasMessageEndingWith("gives no rule");
        assertThatThrownBy(() -> secondRound(SpecimenPlans.insuring(Double.NaN, null)))
                .hasMessage("secondRound() gives [0.0, NaN, 0.0] in year 1");
        assertThat(secondRound(SpecimenPlans.paying(SpecimenPlans::even)).finding("second-round-fair"))
                .returns(false, Finding::claimed)
                .returns("The plan declares no second round", Finding::detail);
    }

    @Test
    void aPlanIsOfferedEachEntrantAndJudgedOnThoseItAccepts() {
        Set<String> offered = new HashSet<>();
        DecumulationPlan plan = new SpecimenPlans.Stub(
                entrant -> {
                    Life life = entrant.life();
                    offered.add(life.age() + " in " + life.state() + " at " + entrant.interest(1) + ", "
                            + entrant.interest(2));
                    if (life.age() != 109
                            || entrant.basis().closingAge() != 110
                            || entrant.basis().states().size() > 2) {
                        throw new BadInputException("not for them");
                    }
                    return account -> account.balance() / 2;
                },
                Optional.empty(),
                true);
        Report report = Verifier.seeded(1).verify(plan);
        assertThat(offered)
                .contains(
                        "65 in 0 at 0.03, 0.03",
                        "80 in 3 at 0.0, 0.0",
                        "95 in 0 at 0.05, -0.01",
                        "109 in 0 at 0.03, 0.03");
        assertThat(report.finding("sound").detail()).isEqualTo("1 case by sampling; 214 declined: not for them");
        assertThat(report.findings()).filteredOn(Finding::claimed).hasSize(4);
        assertThat(report.finding("spends-account").detail()).contains("money is left", ", for a male aged 109");
    }

    @Test
    void anExaminationRepeatsRacesAndTriesTheSecondRound() {
        Function<Supplier<Schedule>, String> sound = schedules -> Verifier.seeded(1)
                .verify(new SpecimenPlans.Stub(
                        entrant -> {
                            if (entrant.life().age() < 109) {
                                throw new BadInputException("too young");
                            }
                            return schedules.get();
                        },
                        Optional.empty(),
                        false))
                .finding("sound")
                .detail();
        AtomicInteger made = new AtomicInteger();
        assertThat(sound.apply(() -> {
                    int payment = made.incrementAndGet();
                    return account -> payment;
                }))
                .contains("changes when asked again");
        assertThat(sound.apply(() -> {
                    Thread owner = Thread.currentThread();
                    return account -> Thread.currentThread().equals(owner) ? 0 : 1;
                }))
                .startsWith("payments change when threads");
        assertThat(sound.apply(() -> new Schedule() {
                    @Override
                    public double payment(Account survivor) {
                        return 0;
                    }

                    @Override
                    public boolean secondRound(Life atStart, int yearsInPool, double[] lossByEndState) {
                        return atStart.age() == 109;
                    }
                }))
                .contains("gives no rule");
    }

    @Test
    void someCoursesOfHealthRecover() {
        Entrant entrant = Entrant.of(SmallModel.RECOVERY, Life.of(100, Sex.MALE, 2), t -> 0);
        Set<Integer> entered = new HashSet<>();
        Set<Integer> stayed = new HashSet<>();
        Schedule noting = account -> {
            if (account.yearsInPool() > 2 && account.yearsInPool() < 9 && account.yearsInState() == 0) {
                entered.add(account.state());
            }
            if (account.yearsInState() == 10) {
                stayed.add(account.state());
            }
            return 0;
        };
        OneCheck.get(caller -> checks(caller, noting, entrant));
        assertThat(entered).containsExactlyInAnyOrder(0, 1, 2, 3);
        assertThat(stayed).containsExactly(2);
    }
}
