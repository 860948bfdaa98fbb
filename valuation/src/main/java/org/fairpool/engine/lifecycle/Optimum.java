package org.fairpool.engine.lifecycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.fairpool.api.BadInputException;

/**
 * A retiree's best plan. Immutable.
 *
 * <pre>
 * Optimum best = Optimum.of(retiree, 2);
 * double cover = best.purchase().careCover();
 * double spending = best.start().consumption();
 * </pre>
 */
public final class Optimum {
    private static final int COARSE_GRID = 50;
    private static final int MOST_DOUBLINGS = 60;
    private static final int MOST_EVALUATIONS = 500;

    private final Problem problem;
    private final Choice choice;
    private final Optional<Choice> withoutPool;
    private final Policy policy;

    /**
     * A purchase and what it is worth.
     *
     * @param worth the extra wealth that would do as much for a retiree who could buy nothing
     */
    public record Choice(Purchase purchase, double worth) {}

    /**
     * What the offers cost at the start, loadings included.
     *
     * @param annuity of 1 a year for life from an insurer
     * @param pool of the same from a pool, which is the fair annuity factor
     * @param fullCover of insuring every care cost
     */
    public record Prices(double annuity, double pool, double fullCover) {}

    private Optimum(Problem problem, ForkJoinPool threads) {
        Retiree retiree = problem.retiree;
        Set<Offer> products = retiree.offers().products();
        // The two pay the same income, so only the cheaper is bought: at one price, the annuity.
        boolean pooled = products.contains(Offer.POOL)
                && (!products.contains(Offer.ANNUITY) || retiree.offers().annuityLoading() > 0);
        Purchase best = PurchaseSearch.best(problem, new Shop(problem, pooled ? Offer.POOL : Offer.ANNUITY), threads);
        this.problem = problem;
        this.policy = Policy.solve(problem, best);
        this.choice = valued(best, policy);
        if (pooled && products.contains(Offer.ANNUITY)) {
            Purchase insured = PurchaseSearch.best(problem, new Shop(problem, Offer.ANNUITY), threads);
            this.withoutPool = Optional.of(valued(
                    insured, Policy.firstStep(problem, insured, retiree.method().grid())));
        } else {
            this.withoutPool = Optional.empty();
        }
    }

    /**
     * Solves a retiree's problem. The number of threads changes no digit.
     *
     * @throws BadInputException if the problem has no answer, or the model does not cover the retiree
     */
    public static Optimum of(Retiree retiree, int threads) {
        List<Obstacles.Obstacle> obstacles = Obstacles.of(retiree);
        if (!obstacles.isEmpty()) {
            throw new BadInputException(
                    obstacles.get(0).key() + ": " + obstacles.get(0).cause());
        }
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return new Optimum(new Problem(retiree), pool);
        } finally {
            pool.shutdown();
        }
    }

    private Choice valued(Purchase purchase, Policy after) {
        double wealth = problem.retiree.means().wealth();
        double level = after.certaintyEquivalent(purchase.wealthLeft());
        if (purchase.income() == 0 && purchase.careCover() == 0) {
            return new Choice(purchase, 0);
        }
        Policy without = Policy.firstStep(
                problem, Purchase.nothing(wealth), problem.retiree.method().grid());
        DoubleUnaryOperator gap = part -> without.certaintyEquivalent(wealth * (1 + part)) / level - 1;
        if (gap.applyAsDouble(0) >= 0) {
            return new Choice(purchase, 0);
        }
        double most = 1;
        for (int doubling = 0; doubling < MOST_DOUBLINGS && gap.applyAsDouble(most) < 0; doubling++) {
            most *= 2;
        }
        return new Choice(
                purchase, wealth * new BrentSolver(1e-12).solve(MOST_EVALUATIONS, gap::applyAsDouble, 0, most));
    }

    /** The problem that this solves. */
    public Retiree retiree() {
        return problem.retiree;
    }

    /** What to buy. */
    public Purchase purchase() {
        return choice.purchase();
    }

    /** The extra wealth that would do as much as the purchases for a retiree who could buy nothing. */
    public double worth() {
        return choice.worth();
    }

    /** When a pool is offered beside a loaded annuity: the best choice if only the annuity were. */
    public Optional<Choice> withoutPool() {
        return withoutPool;
    }

    /** What the offers cost. */
    public Prices prices() {
        Shop insurer = new Shop(problem, Offer.ANNUITY);
        return new Prices(insurer.incomePrice(), problem.annuityFactor, insurer.coverPrice());
    }

    /** What to do in the first step, after the purchases. */
    public Policy.Action start() {
        return Policy.action(policy.start(purchase().wealthLeft()));
    }

    /** What to do later. */
    public Policy policy() {
        return policy;
    }

    /** Expected discounted utility at the start: the value function. */
    public double value() {
        return policy.start(purchase().wealthLeft()).value;
    }

    /** The level yearly consumption c that is as good as the plan, with a bequest of the utility η·u(c). */
    public double certaintyEquivalent() {
        return policy.certaintyEquivalent(purchase().wealthLeft());
    }

    /** How years were divided into steps. */
    public WithinYear withinYear() {
        return problem.health.method();
    }

    /** Lives that follow the plan, as many as the retiree's method says and from its seed. */
    public SimulatedLives simulate() {
        return new LifeSimulation(problem, purchase(), policy).run();
    }

    /** What a result should say of the method, of offers that could not be taken, and of the model. */
    public List<String> notes() {
        Retiree retiree = problem.retiree;
        List<String> notes = new ArrayList<>(List.of(withinYear().sentence()));
        if (retiree.method().grid() < COARSE_GRID) {
            notes.add("A grid of under " + COARSE_GRID + " wealth nodes is coarse; double it and compare.");
        }
        if (retiree.untilAge() > retiree.basis().closingAge()) {
            notes.add("The model closes at age " + retiree.basis().closingAge()
                    + ": a retiree who reaches it dies in the next step.");
        }
        Set<Offer> products = retiree.offers().products();
        if (products.contains(Offer.CARE_INSURANCE) && !Shop.eligible(retiree)) {
            notes.add("No care cover is bought, because it is sold only in the state "
                    + retiree.basis().status(0) + ".");
        } else if (products.contains(Offer.CARE_INSURANCE) && problem.careValue == 0) {
            notes.add("No care cover is bought, because the retiree can meet no care cost.");
        }
        if (products.contains(Offer.POOL)) {
            notes.add("The pool is taken to be so large, and its lives so independent, that it pays what an annuity"
                    + " with no loading would."
                    + (products.contains(Offer.ANNUITY) && withoutPool.isEmpty()
                            ? " The annuity costs no more, so it is bought instead."
                            : ""));
        }
        notes.addAll(retiree.basis().notes());
        return List.copyOf(notes);
    }
}
