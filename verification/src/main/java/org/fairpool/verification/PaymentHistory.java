package org.fairpool.verification;

import java.util.List;
import org.fairpool.api.Basis;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.Loss;
import org.fairpool.api.Survivor;

/** What a {@link Survivor} is paid from joining to the closing age, along a given course of health. */
final class PaymentHistory {
    /** What befalls the member's money. */
    enum Fortune {
        /** Every credit equals its expectation. */
        EXPECTED(0),
        /** Good and bad years, revised death rates, a withdrawal, and at last a negative balance. */
        EVENTFUL(0.25),
        /** Everything is withdrawn after two years, and the member stays with no stake. */
        WITHDRAWN(1);

        private final double withdrawal;

        Fortune(double withdrawal) {
            this.withdrawal = withdrawal;
        }

        /** What multiplies the balance after sharing. */
        private double luck(int year, int years) {
            return this != EVENTFUL ? 1 : year == years - 1 ? -0.1 : year % 3 == 0 ? 1.5 : 0.7;
        }
    }

    /** A revised best estimate, in which everyone has the chances of someone older or younger by some years. */
    private record AgeRated(Basis basis, int years) implements Basis {
        @Override
        public List<String> states() {
            return basis.states();
        }

        @Override
        public int closingAge() {
            return basis.closingAge();
        }

        @Override
        public int memory(int state) {
            return basis.memory(state);
        }

        @Override
        public void bestEstimate(Life life, double[] row) {
            int age = Math.max(0, Math.min(closingAge() - 1, life.age() + years));
            basis.bestEstimate(Life.of(age, life.sex(), 0).inState(life.state(), life.yearsInState()), row);
        }
    }

    /** A balance that a plan has driven this far would soon be no number. */
    private static final double OVERFLOWING = 1e300;

    private final Entrant entrant;
    private final int[] course;
    private final double[] asked;
    private final double[] available;
    private final Survivor last;
    private final double tolerance;

    /** The course gives the state at the end of each year. */
    PaymentHistory(
            TimedSchedule schedule,
            Entrant entrant,
            PlanCase.Benefits benefits,
            int[] course,
            double paidIn,
            Fortune fortune) {
        this.entrant = entrant;
        this.course = course;
        this.asked = new double[course.length];
        this.available = new double[course.length];
        Survivor member = Survivor.joining(entrant, schedule, paidIn)
                .withBenefits(benefits.moneyBack() ? paidIn : 0, benefits.deathBenefit() * paidIn, 0);
        double most = paidIn;
        for (int index = 0; index < course.length; index++) {
            Survivor.Year year = member.year(member.balance() * (1 + entrant.interest(index + 1)));
            available[index] = afterSharing(year, course[index]) * fortune.luck(index + 1, course.length);
            if (fortune == Fortune.EVENTFUL) {
                year = year.revisedTo(new AgeRated(entrant.basis(), index % 3 == 0 ? 2 : -3));
            }
            member = year.survive(course[index], available[index]);
            asked[index] = member.asked();
            if (!(Math.abs(asked[index]) < Double.POSITIVE_INFINITY && Math.abs(member.balance()) < OVERFLOWING)) {
                throw new SoundnessFault(Counterexample.of("the payment is " + asked[index] + " " + when(index)
                        + " with a balance of " + Wording.number(available[index])
                        + (member.stake() == 0 ? " and, all being withdrawn, a stake of 0" : "")));
            }
            most = Math.max(most, Math.abs(available[index]));
            member = index == 1 ? member.withdrawing(fortune.withdrawal) : member;
        }
        this.last = member;
        this.tolerance = Trial.TOLERANCE * most;
    }

    /** A first death moves money as if survivors alone were credited, so a couple's expectation is taken given survival. */
    private double afterSharing(Survivor.Year year, int endState) {
        Loss loss = year.loss();
        double q = loss.probability(loss.states() - 1);
        return year.expectedBalance(endState) + (entrant.isCouple() ? loss.mean() * q / (1 - q) : 0);
    }

    /** What the plan asked to pay in each year. */
    double[] asked() {
        return asked;
    }

    /** The balance after sharing in a year, counted from 0. */
    double available(int index) {
        return available[index];
    }

    /** What was paid in a year, counted from 0: no more than the balance. */
    double paid(int index) {
        return Math.min(asked[index], available[index]);
    }

    /** The member after the last payment. */
    Survivor last() {
        return last;
    }

    /** The amount that is put down to rounding: 10⁻⁹ of the most that the account held. */
    double tolerance() {
        return tolerance;
    }

    String when(int index) {
        return "at age " + (entrant.life().age() + index + 1) + " in the state '"
                + entrant.basis().states().get(course[index]) + "'";
    }
}
