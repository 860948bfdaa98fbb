package org.fairpool.rules.plans;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.fairpool.api.Account;
import org.fairpool.api.Entrant;
import org.fairpool.api.Outlook;
import org.fairpool.api.Schedule;

/** Pays the income that the balance buys for life. */
final class AnnuitySchedule implements Schedule {
    private static final Map<Terms, WeakReference<AnnuitySchedule>> IN_USE = new WeakHashMap<>();

    /** All that sets one schedule of a single life apart from another. */
    private record Terms(StageTable drawdown, PricingRates rates, boolean reprices) {}

    private final Terms terms;
    private final Outlook joining;

    /** The part of the balance that is paid, where nothing is repriced or owed to the estate. */
    private final StageTable drawdown;

    private final boolean reprices;

    /** The real rate of a single life who is repriced at the same one in every year; otherwise NaN. */
    private final double levelRate;

    private AnnuitySchedule(Outlook joining, PricingRates rates, boolean reprices) {
        double[][] factors = joining.annuityDue(rates::real);
        this.joining = joining;
        this.drawdown =
                new StageTable(joining, (t, stage) -> part(joining.share(joining.state(stage)), factors[t][stage]));
        this.reprices = reprices;
        boolean level = rates.realAfter(0).size() == 1
                && IntStream.range(0, joining.death()).allMatch(state -> joining.share(state) == 1);
        this.levelRate = level ? rates.realAfter(0).get(0) : Double.NaN;
        this.terms = new Terms(drawdown, rates, reprices);
    }

    /**
     * The one schedule with these terms. Entrants who differ only in their state have the same, and a large pool runs
     * faster when they all read one table, since it is then in the cache.
     */
    static Schedule of(Entrant entrant, PricingRates rates, boolean reprices) {
        AnnuitySchedule made = new AnnuitySchedule(entrant.outlook(), rates, reprices);
        if (entrant.isCouple()) {
            return made;
        }
        synchronized (IN_USE) {
            WeakReference<AnnuitySchedule> earlier = IN_USE.get(made.terms);
            AnnuitySchedule same = earlier == null ? null : earlier.get();
            if (same != null) {
                return same;
            }
            IN_USE.put(made.terms, new WeakReference<>(made));
            return made;
        }
    }

    /** A spouse whose share is 0 has no income to buy, so any credit that they still get is paid out. */
    private static double part(double share, double factor) {
        return share == 0 ? 1 : share / factor;
    }

    @Override
    public double payment(Account survivor) {
        if (owesEstate(survivor)) {
            Outlook outlook = outlook(survivor);
            return outlook.share(survivor.state()) == 0
                    ? survivor.balance()
                    : RefundAnnuity.payment(survivor, outlook, now(survivor), terms.rates());
        }
        return survivor.balance() * (reprices ? repriced(survivor) : drawdown.of(survivor));
    }

    private double repriced(Account survivor) {
        if (!Double.isNaN(levelRate)) {
            return 1 / survivor.annuityDue(levelRate);
        }
        List<Double> rates = terms.rates().realAfter(survivor.yearsInPool());
        double factor = rates.size() == 1
                ? survivor.annuityDue(rates.get(0))
                : survivor.outlook().annuityDue(0, joining.stage(survivor.state(), survivor.yearsInState()), rates);
        return part(joining.share(survivor.state()), factor);
    }

    @Override
    public boolean valueByEndState(Account atStart, double[] values) {
        Outlook outlook = outlook(atStart);
        int now = now(atStart);
        if (now == outlook.years()) {
            return true;
        }
        if (owesEstate(atStart) && outlook.share(atStart.state()) > 0) {
            RefundAnnuity.valueByEndState(atStart, outlook, now, terms.rates(), values);
            return true;
        }
        int stage = outlook.stage(atStart.state(), atStart.yearsInState());
        List<Double> rates = terms.rates().realAfter(atStart.yearsInPool() - now);
        for (int end = 0; end < outlook.death(); end++) {
            values[end] = outlook.annuityDue(now + 1, outlook.next(stage, end), rates);
        }
        return true;
    }

    private static boolean owesEstate(Account account) {
        return (account.refund() > 0 || account.deathBenefit() > 0) && account.balance() > 0;
    }

    private Outlook outlook(Account account) {
        return reprices ? account.outlook() : joining;
    }

    /** The account's time in its {@link #outlook}. */
    private int now(Account account) {
        return reprices ? 0 : account.yearsInPool();
    }
}
