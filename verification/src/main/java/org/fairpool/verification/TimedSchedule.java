package org.fairpool.verification;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.fairpool.api.Account;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Life;
import org.fairpool.api.Schedule;

/**
 * A plan's schedule, called within the time limit, with its second round and its values checked.
 *
 * @param view what the plan is shown in place of an account
 */
record TimedSchedule(PluginCaller caller, Schedule schedule, UnaryOperator<Account> view) implements Schedule {
    TimedSchedule(PluginCaller caller, Schedule schedule) {
        this(caller, schedule, UnaryOperator.identity());
    }

    @Override
    public double payment(Account survivor) {
        return caller.get("payment()", () -> schedule.payment(view.apply(survivor)));
    }

    @Override
    public int slots() {
        return caller.get("slots()", () -> new double[schedule.slots()].length);
    }

    @Override
    public boolean secondRound(Life atStart, int yearsInPool, double[] losses) {
        boolean takesPart = caller.get("secondRound()", () -> schedule.secondRound(atStart, yearsInPool, losses));
        if (takesPart && !Arrays.stream(losses).allMatch(Double::isFinite)) {
            throw new SoundnessFault(
                    Counterexample.of("secondRound() gives " + Arrays.toString(losses) + " in year " + yearsInPool));
        }
        return takesPart;
    }

    @Override
    public boolean valueByEndState(Account atStart, double[] values) {
        if (!caller.get("valueByEndState()", () -> schedule.valueByEndState(atStart, values))) {
            throw SoundnessFault.thrown("valueByEndState()", new BadInputException("the plan takes no couples"));
        }
        if (!Arrays.stream(values).allMatch(value -> Double.isFinite(value) && (value >= 0 || atStart.balance() < 0))) {
            throw new SoundnessFault(Counterexample.of(
                    "valueByEndState() gives " + Arrays.toString(values) + " at age " + atStart.age()));
        }
        return true;
    }
}
