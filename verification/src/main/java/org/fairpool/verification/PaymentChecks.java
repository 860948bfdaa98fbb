package org.fairpool.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fairpool.api.Account;
import org.fairpool.api.Entrant;
import org.fairpool.api.Outlook;
import org.fairpool.api.Schedule;
import org.fairpool.verification.PaymentHistory.Fortune;

/** The invariants of one schedule's payments, along several courses of health. */
final class PaymentChecks {
    private static final double PAID_IN = 100_000;

    private static final double[] SCALES = {1024, 1.0 / 1024};
    private static final int RANDOM_COURSES = 3;
    private static final double MOST_AT_FIRST = 0.5;
    private static final double LEAST_EVER = 0.005;

    private final PluginCaller caller;
    private final Schedule schedule;
    private final Entrant entrant;
    private final PlanCase.Benefits benefits;
    private final List<int[]> courses = new ArrayList<>();
    private final List<PaymentHistory> expected;

    /** A case that names no moves follows many courses of health if it is thorough, and otherwise two. */
    PaymentChecks(
            PluginCaller caller, Schedule schedule, PlanCase terms, Entrant entrant, long seed, boolean thorough) {
        this.caller = caller;
        this.schedule = schedule;
        this.entrant = entrant;
        this.benefits = terms.benefits();
        int living = entrant.outlook().death();
        int from = entrant.life().state();
        List<Integer> moves = terms.moves();
        courses.add(course(t -> moves.isEmpty() ? from : moves.get(t / 5 % moves.size())));
        for (int state = 0; state < living && moves.isEmpty() && thorough; state++) {
            int to = state;
            for (int onset : new int[] {0, 9, entrant.outlook().years() - 1}) {
                if (to != from) {
                    courses.add(course(t -> t < onset ? from : to));
                }
            }
        }
        SplittableRandom random = new SplittableRandom(seed);
        for (int i = 0; i < (thorough ? RANDOM_COURSES : 1) && moves.isEmpty() && living > 1; i++) {
            courses.add(course(t -> random.nextInt(living)));
        }
        this.expected = courses.stream()
                .map(course -> follow(schedule, course, PAID_IN, Fortune.EXPECTED))
                .toList();
    }

    /** Goes to the wanted state in each year where the model allows it, and otherwise stays. */
    private int[] course(IntFunction<Integer> wanted) {
        Outlook outlook = entrant.outlook();
        int[] course = new int[outlook.years()];
        int stage = outlook.stage(entrant.life().state(), 0);
        for (int t = 0; t < course.length; t++) {
            int state = wanted.apply(t);
            course[t] = outlook.probability(t, stage, state) > 0 ? state : outlook.state(stage);
            stage = outlook.next(stage, course[t]);
        }
        return course;
    }

    private PaymentHistory follow(Schedule under, int[] course, double paidIn, Fortune fortune) {
        return new PaymentHistory(new TimedSchedule(caller, under), entrant, benefits, course, paidIn, fortune);
    }

    /** Throws unless the schedule pays the same after serving others, and a second schedule pays the same too. */
    void repeat(Schedule second) {
        follow(schedule, courses.get(courses.size() - 1), PAID_IN, Fortune.WITHDRAWN);
        // The two begin on different paths, which shows a schedule that keeps what it first saw.
        follow(second, courses.get(0), PAID_IN, Fortune.EVENTFUL);
        for (int index = courses.size() - 1; index >= 0; index--) {
            follow(schedule, courses.get(index), 3 * PAID_IN, Fortune.EVENTFUL);
            for (Schedule either : List.of(schedule, second)) {
                PaymentHistory again = follow(either, courses.get(index), PAID_IN, Fortune.EXPECTED);
                double[] before = expected.get(index).asked();
                int year = ConcurrentCalls.difference(before, again.asked());
                if (year >= 0) {
                    throw new SoundnessFault(Counterexample.of(
                            "the payment " + again.when(year) + " changes when asked again, so the plan keeps state or"
                                    + " is random",
                            before[year],
                            again.asked()[year]));
                }
            }
        }
    }

    /** Throws unless a member is paid the same while others are, between their years and on other threads. */
    void concurrent() {
        int[] course = courses.get(0);
        Supplier<double[]> other =
                () -> follow(schedule, course, 3 * PAID_IN, Fortune.EVENTFUL).asked();
        ConcurrentCalls overlap = new ConcurrentCalls(caller);
        TimedSchedule interrupted =
                new TimedSchedule(caller, schedule, account -> overlap.interrupting(Account.class, account));
        ConcurrentCalls.requireSame(
                "payments",
                expected.get(0).asked(),
                () -> overlap.during(
                        other,
                        () -> new PaymentHistory(interrupted, entrant, benefits, course, PAID_IN, Fortune.EXPECTED)
                                .asked()));
        ConcurrentCalls.race(
                caller,
                "payments",
                List.of(
                        other,
                        () -> follow(schedule, course, PAID_IN, Fortune.EXPECTED)
                                .asked()));
    }

    Optional<Counterexample> scaleFree() {
        for (int[] course : courses) {
            for (Fortune fortune : List.of(Fortune.EXPECTED, Fortune.EVENTFUL)) {
                PaymentHistory usual = follow(schedule, course, PAID_IN, fortune);
                for (double scale : SCALES) {
                    PaymentHistory scaled = follow(schedule, course, scale * PAID_IN, fortune);
                    for (int year = 0; year < course.length; year++) {
                        if (Math.abs(scaled.paid(year) / scale - usual.paid(year)) > usual.tolerance()) {
                            return Optional.of(Counterexample.of(
                                    "the payment " + usual.when(year) + " does not scale when "
                                            + Wording.number(scale * PAID_IN) + " is paid in, not "
                                            + Wording.number(PAID_IN),
                                    scale * usual.paid(year),
                                    scaled.paid(year)));
                        }
                    }
                }
            }
        }
        return Optional.empty();
    }

    Optional<Counterexample> nonNegative() {
        for (PaymentHistory life : expected) {
            for (int year = 0; year < life.asked().length; year++) {
                if (life.paid(year) < -life.tolerance()) {
                    return Optional.of(Counterexample.of(
                            "the payment " + life.when(year) + " is negative though every credit was as expected"
                                    + (life.asked()[year] < 0 ? "" : ", since sharing left the account overdrawn"),
                            0,
                            life.paid(year)));
                }
            }
        }
        return Optional.empty();
    }

    /** What is still owed to an estate may be kept for it. */
    Optional<Counterexample> spends() {
        return expected.stream()
                .filter(life -> life.last().balance()
                        > life.last().refund() + life.last().deathBenefit() + life.tolerance())
                .findFirst()
                .map(life -> Counterexample.of(
                        "of " + Wording.number(PAID_IN) + " paid in, money is left "
                                + life.when(life.asked().length - 1),
                        0,
                        life.last().balance()));
    }

    /** What looks like a slip of units, such as 5 for 5%, in the payments of one who has decades to live. */
    Optional<String> implausible() {
        PaymentHistory life = expected.get(0);
        double first = life.asked()[0] / life.available(0);
        if (first > MOST_AT_FIRST) {
            return Optional.of("its first payment asks for " + Wording.percent(first) + " of the balance");
        }
        // The last payment may be what empties the account.
        return IntStream.range(0, life.asked().length - 1)
                        .allMatch(year -> life.paid(year) < LEAST_EVER * life.available(year))
                ? Optional.of("it never pays " + Wording.percent(LEAST_EVER) + " of the balance before the closing age")
                : Optional.empty();
    }
}
