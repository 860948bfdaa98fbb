package org.fairpool.rules.plans;

import java.util.List;
import org.fairpool.api.Account;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Outlook;
import org.jspecify.annotations.Nullable;

/**
 * Prices an income whose estate is owed a refund or a death benefit, in an endless pool that credits survivors alone.
 *
 * <p>Let a year's survivors need N on average, weighted by their chances, and let the estate be owed E. The estate gets
 * at most the grown balance G, so G = N + q·min(G, E), which is
 *
 * <pre>G = min(N + q·E, N / (1 − q)).</pre>
 *
 * <p>Going back from the closing age gives the cost of an income. The refund falls as the income is paid, so the cost is
 * not proportional to it, but it rises in straight pieces, and Newton's method finds the income that a balance buys. A
 * spouse alone is paid less, so their refund depends on the year since which they have been alone: their <em>onset</em>.
 *
 * <p>Each thread has one of these to work in. It remembers its last question, since like members come in runs.
 */
final class RefundAnnuity {
    private static final ThreadLocal<RefundAnnuity> OF_THREAD = ThreadLocal.withInitial(RefundAnnuity::new);
    private static final double EXACT = 1e-13;
    private static final int MOST_STEPS = 200;

    /** The part of an account that the answer depends on. */
    private record Question(
            Outlook outlook,
            PricingRates rates,
            int now,
            int yearsInPool,
            int stage,
            double balance,
            double refund,
            double benefit,
            boolean paysNow) {}

    private @Nullable Question answered;
    private double answer;

    /** By years from now, the payment for an income of 1 at the full share, and the sum of those so far. */
    private double[] payments = new double[0];

    private double[] paid = new double[0];

    // By onset and stage, in the year being worked out and the one after it.
    private Needs needs = new Needs(0);
    private Needs later = new Needs(0);

    /** What survivors need before their payment, and its slope against the income. */
    private static final class Needs {
        final double[] amounts;
        final double[] slopes;

        Needs(int size) {
            this.amounts = new double[size];
            this.slopes = new double[size];
        }
    }

    private RefundAnnuity() {}

    /** The payment that a positive balance buys, for a survivor who is at a time in an outlook. */
    static double payment(Account survivor, Outlook outlook, int now, PricingRates rates) {
        return outlook.share(survivor.state()) * OF_THREAD.get().income(question(survivor, outlook, now, rates, true));
    }

    /** What each living end state will need, for the income that a grown balance buys. */
    static void valueByEndState(Account atStart, Outlook outlook, int now, PricingRates rates, double[] values) {
        Question asked = question(atStart, outlook, now, rates, false);
        RefundAnnuity work = OF_THREAD.get();
        work.income(asked);
        for (int end = 0; end < outlook.death(); end++) {
            values[end] = canFollow(outlook, asked.stage(), end)
                    ? work.later.amounts[next(asked, 0, 0, asked.stage(), end)]
                    : 0;
        }
    }

    private static Question question(Account account, Outlook outlook, int now, PricingRates rates, boolean paysNow) {
        if (account.refund() > 0 && rates.lastWithoutInterest() > account.yearsInPool()) {
            throw new BadInputException("'annuity' prices 'moneyBack' only at a positive rate, but that of year "
                    + rates.lastWithoutInterest() + " is " + rates.interest(rates.lastWithoutInterest())
                    + "; give an 'interest' or a 'hurdle' above 0");
        }
        return new Question(
                outlook,
                rates,
                now,
                account.yearsInPool(),
                outlook.stage(account.state(), account.yearsInState()),
                account.balance(),
                account.refund(),
                account.deathBenefit(),
                paysNow);
    }

    /** The income, at the full share, that the balance buys. Leaves the needs at that income in place. */
    private double income(Question asked) {
        if (asked.equals(answered)) {
            return answer;
        }
        answered = null;
        layOut(asked);
        // With nothing for the estate the balance would buy more, so that income bounds the search.
        double factor = asked.outlook().annuityDue(asked.now(), asked.stage(), realRates(asked));
        double plain = asked.paysNow()
                ? factor
                : (factor - share(asked.outlook(), asked.stage()))
                        * (1 + asked.rates().interest(asked.yearsInPool() + 1));
        double low = 0;
        double high = plain > 0 ? asked.balance() / plain : 0;
        double income = high;
        for (int step = 0; ; step++) {
            workBack(asked, income);
            double excess = needs.amounts[asked.stage()] - asked.balance();
            if (Math.abs(excess) <= EXACT * asked.balance() || high - low <= EXACT * high || step == MOST_STEPS) {
                break;
            }
            low = excess < 0 ? income : low;
            high = excess < 0 ? high : income;
            double next = income - excess / needs.slopes[asked.stage()];
            income = next > low && next < high ? next : (low + high) / 2;
        }
        answered = asked;
        answer = income;
        return income;
    }

    private void layOut(Question asked) {
        int years = asked.outlook().years() - asked.now();
        int size = (years + 1) * asked.outlook().stages();
        if (payments.length <= years) {
            payments = new double[years + 1];
            paid = new double[years + 1];
        }
        if (needs.amounts.length < size) {
            needs = new Needs(size);
            later = new Needs(size);
        }
        payments[0] = 1;
        paid[0] = asked.paysNow() ? 1 : 0;
        for (int t = 1; t <= years; t++) {
            payments[t] = payments[t - 1] * (1 + asked.rates().rise(asked.yearsInPool() + t));
            paid[t] = paid[t - 1] + payments[t];
        }
    }

    /** Works out the needs for an income, from the time at which the estate is owed nothing more back to now. */
    private void workBack(Question asked, double income) {
        Outlook outlook = asked.outlook();
        double ownShare = share(outlook, asked.stage());
        double leastShare = ownShare;
        for (int state = 0; state < outlook.death(); state++) {
            leastShare = Math.min(leastShare, outlook.share(state));
        }
        int years = outlook.years() - asked.now();
        int last = Math.min(1, years);
        while (last < years && (asked.benefit() > 0 || asked.refund() > income * leastShare * paid[last])) {
            last++;
        }
        for (int t = last; t >= 0; t--) {
            Needs free = later;
            later = needs;
            needs = free;
            for (int stage = 0; stage < outlook.stages(); stage++) {
                double share = share(outlook, stage);
                if (share > ownShare || (t == 0 ? stage != asked.stage() : !outlook.covers(asked.now() + t, stage))) {
                    continue;
                }
                int onsets = share < ownShare && asked.refund() > 0 ? t : 0;
                for (int onset = Math.min(1, onsets); onset <= onsets; onset++) {
                    int place = onset * outlook.stages() + stage;
                    if (t == last) {
                        needs.slopes[place] =
                                payments[t] * outlook.annuityDue(asked.now() + t, stage, realRates(asked));
                        needs.amounts[place] = income * needs.slopes[place];
                    } else {
                        stepBack(asked, income, t, onset, stage);
                    }
                }
            }
        }
    }

    /** One need, from those of a year later. The onset is 0 at the present share, or where there is no refund. */
    private void stepBack(Question asked, double income, int t, int onset, int stage) {
        Outlook outlook = asked.outlook();
        double amount = 0;
        double slope = 0;
        double survival = 0;
        for (int end = 0; end < outlook.death(); end++) {
            double chance = outlook.probability(asked.now() + t, stage, end);
            if (chance > 0) {
                int next = next(asked, t, onset, stage, end);
                amount += chance * later.amounts[next];
                slope += chance * later.slopes[next];
                survival += chance;
            }
        }
        double share = share(outlook, stage);
        double ownShare = share(outlook, asked.stage());
        double paidSoFar = share * paid[t] + (onset == 0 ? 0 : (ownShare - share) * paid[onset - 1]);
        double refund = asked.refund() - income * paidSoFar;
        double owed = Math.max(refund, 0) + asked.benefit();
        if (amount > survival * owed) {
            amount += (1 - survival) * owed;
            slope -= refund > 0 ? (1 - survival) * paidSoFar : 0;
        } else if (survival > 0) {
            amount /= survival;
            slope /= survival;
        }
        boolean pays = t > 0 || asked.paysNow();
        double discount = pays ? 1 / (1 + asked.rates().interest(asked.yearsInPool() + t + 1)) : 1;
        double payment = pays ? share * payments[t] : 0;
        int place = onset * outlook.stages() + stage;
        needs.amounts[place] = income * payment + discount * amount;
        needs.slopes[place] = payment + discount * slope;
    }

    /** The place, a year after time t, of one who ends that year in a state. */
    private static int next(Question asked, int t, int onset, int stage, int end) {
        Outlook outlook = asked.outlook();
        boolean falls = onset == 0 && asked.refund() > 0 && outlook.share(end) < share(outlook, stage);
        return (falls ? t + 1 : onset) * outlook.stages() + outlook.next(stage, end);
    }

    /** A share never rises again, since a member who has died stays dead. */
    private static boolean canFollow(Outlook outlook, int stage, int end) {
        return outlook.share(end) <= share(outlook, stage);
    }

    private static double share(Outlook outlook, int stage) {
        return outlook.share(outlook.state(stage));
    }

    /** The real rates from the outlook's time 0. */
    private static List<Double> realRates(Question asked) {
        return asked.rates().realAfter(asked.yearsInPool() - asked.now());
    }
}
