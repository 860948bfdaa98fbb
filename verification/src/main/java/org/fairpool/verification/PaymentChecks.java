package org.fairpool.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.fairpool.api.Account;
import org.fairpool.api.Entrant;
import org.fairpool.api.Outlook;
import org.fairpool.api.Schedule;

/** The invariants of one schedule's payments, along several courses of health. */
final class PaymentChecks {
    private static final double PAID_IN = 100_000;
    private static final double TOLERANCE = Trial.TOLERANCE * PAID_IN;
    private static final double[] SCALES = {1024, 1.0 / 1024};
    private static final int RANDOM_COURSES = 3;

    private final PluginCaller caller;
    private final Schedule schedule;
    private final Entrant entrant;
    private final List<int[]> courses = new ArrayList<>();
    private final List<PaymentHistory> expected;

    PaymentChecks(PluginCaller caller, Schedule schedule, Entrant entrant, long seed) {
        this.caller = caller;
        this.schedule = schedule;
        this.entrant = entrant;
        int living = entrant.outlook().death();
        int from = entrant.life().state();
        courses.add(course(t -> from));
        for (int state = 0; state < living; state++) {
            int to = state;
            for (int onset : new int[] {0, 9, entrant.outlook().years() - 1}) {
                if (to != from) {
                    courses.add(course(t -> t < onset ? from : to));
                }
            }
        }
        SplittableRandom random = new SplittableRandom(seed);
        for (int i = 0; i < RANDOM_COURSES && living > 1; i++) {
            courses.add(course(t -> random.nextInt(living)));
        }
        this.expected = courses.stream()
                .map(course -> retire(schedule, course, PAID_IN).asExpected())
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

    private PaymentHistory retire(Schedule under, int[] course, double paidIn) {
        return new PaymentHistory(caller, under, entrant, course, paidIn);
    }

    /** Throws unless the schedule pays the same after serving others, and a second schedule pays the same too. */
    void repeat(Schedule second) {
        retire(schedule, courses.get(courses.size() - 1), PAID_IN).withdrawingAll();
        for (int index = courses.size() - 1; index >= 0; index--) {
            retire(schedule, courses.get(index), 3 * PAID_IN).eventfully();
            for (Schedule either : List.of(schedule, second)) {
                PaymentHistory again =
                        retire(either, courses.get(index), PAID_IN).asExpected();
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
                () -> retire(schedule, course, 3 * PAID_IN).eventfully().asked();
        ConcurrentCalls overlap = new ConcurrentCalls(caller);
        PaymentHistory interrupted = retire(schedule, course, PAID_IN);
        ConcurrentCalls.requireSame(
                "payments",
                expected.get(0).asked(),
                () -> overlap.during(
                        other,
                        () -> interrupted
                                .live(t -> 1, 0, overlap.interrupting(Account.class, interrupted))
                                .asked()));
        ConcurrentCalls.race(
                caller,
                "payments",
                List.of(
                        other,
                        () -> retire(schedule, course, PAID_IN).asExpected().asked()));
    }

    Optional<Counterexample> scaleFree() {
        for (int[] course : courses) {
            for (UnaryOperator<PaymentHistory> life :
                    List.<UnaryOperator<PaymentHistory>>of(PaymentHistory::asExpected, PaymentHistory::eventfully)) {
                PaymentHistory usual = life.apply(retire(schedule, course, PAID_IN));
                for (double scale : SCALES) {
                    PaymentHistory scaled = life.apply(retire(schedule, course, scale * PAID_IN));
                    for (int year = 0; year < course.length; year++) {
                        if (Math.abs(scaled.paid(year) / scale - usual.paid(year)) > TOLERANCE) {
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
                if (life.paid(year) < -TOLERANCE) {
                    return Optional.of(Counterexample.of(
                            "the payment " + life.when(year) + " is negative though every credit was as expected",
                            0,
                            life.paid(year)));
                }
            }
        }
        return Optional.empty();
    }

    Optional<Counterexample> spends() {
        return expected.stream()
                .filter(life -> life.balance() > TOLERANCE)
                .findFirst()
                .map(life -> Counterexample.of(
                        "of " + Wording.number(PAID_IN) + " paid in, money is left "
                                + life.when(life.asked().length - 1),
                        0,
                        life.balance()));
    }
}
