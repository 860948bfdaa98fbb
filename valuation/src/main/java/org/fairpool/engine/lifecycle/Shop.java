package org.fairpool.engine.lifecycle;

/** The purchases that a retiree can afford, laid out on the unit square, with one source of income for life. */
final class Shop {
    private final Problem problem;
    private final Offer source;
    private final double wealth;
    private final double mostCover;

    /** A shop that sells income through {@link Offer#ANNUITY} or {@link Offer#POOL}, if that is on offer. */
    Shop(Problem problem, Offer source) {
        this.problem = problem;
        this.source = source;
        this.wealth = problem.retiree.means().wealth();
        boolean sold = offers(Offer.CARE_INSURANCE) && eligible(problem.retiree) && problem.careValue > 0;
        this.mostCover = sold ? Math.min(1, wealth / coverPrice()) : 0;
    }

    /** Whether care cover would be sold to this retiree. */
    static boolean eligible(Retiree retiree) {
        return !retiree.offers().healthyOnly()
                || retiree.basis()
                        .status(retiree.life().state())
                        .equals(retiree.basis().status(0));
    }

    private boolean offers(Offer offer) {
        return problem.retiree.offers().products().contains(offer);
    }

    boolean sellsIncome() {
        return offers(source) && wealth > 0;
    }

    boolean sellsCover() {
        return mostCover > 0;
    }

    /** The price of 1 a year for life. */
    double incomePrice() {
        return problem.annuityFactor
                * (source == Offer.POOL ? 1 : 1 + problem.retiree.offers().annuityLoading());
    }

    /** The price of full cover. */
    double coverPrice() {
        return problem.careValue * (1 + problem.retiree.offers().careLoading());
    }

    /**
     * A purchase.
     *
     * @param cover a part of the most cover that the retiree can afford
     * @param income a part of the wealth that the cover leaves
     */
    Purchase buy(double cover, double income) {
        double premium = Math.min(wealth, cover * mostCover * coverPrice());
        double spent = income * (wealth - premium);
        double share = spent == 0 ? 0 : spent / wealth;
        return new Purchase(
                source == Offer.POOL ? 0 : share,
                source == Offer.POOL ? share : 0,
                cover * mostCover,
                spent / incomePrice(),
                premium,
                wealth - premium - spent);
    }
}
