package org.fairpool.engine.settlement;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.plugin.PluginException;

/**
 * What each member of a register may expect of a rule, before anyone's fate is known: Zhou et al. (2024), section 4.3.
 * Immutable.
 */
public final class Explanation {
    /** The fewest outcomes that a simulation may draw. */
    public static final int LEAST_DRAWS = 200;

    private static final int MOST_DEFAULT_DRAWS = 20_000;
    private static final int DEFAULT_FATES = 20_000_000;

    /** How the figures were found. */
    public enum Method {
        /** By the closed form of a linear rule. */
        FORMULA,
        /** By summing over every outcome. */
        ENUMERATION,
        /** From a sample of outcomes, with standard errors. */
        SIMULATION;

        /** The name in results. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One member's credit as a random amount. A slope is that of the least-squares line of the credit on the total, and
     * is NaN where the total cannot vary.
     *
     * @param expectedCredit in currency
     * @param sd its standard deviation, in currency
     * @param slope the credit gained per unit of the total; all members' slopes sum to 1
     * @param survivorCredit the height of the line at the expected total, given that the member survives
     * @param survivorSlope the slope, given that the member survives
     */
    public record Prospect(
            double expectedCredit, double sd, double slope, double survivorCredit, double survivorSlope) {}

    private final Exposure pool;
    private final Method method;
    private final int outcomes;
    private final IntFunction<Prospect> prospects;
    private final IntFunction<Prospect> errors;
    private final List<String> warnings;

    private Explanation(
            Exposure pool,
            Method method,
            int outcomes,
            IntFunction<Prospect> prospects,
            IntFunction<Prospect> errors,
            List<String> warnings) {
        this.pool = pool;
        this.method = method;
        this.outcomes = outcomes;
        this.prospects = prospects;
        this.errors = errors;
        this.warnings = List.copyOf(warnings);
    }

    /**
     * Explains a rule: exactly if it is linear or the pool is small, and otherwise by simulation. One seed gives every
     * rule the same outcomes.
     *
     * @param draws the outcomes to simulate, if it comes to that; at least {@link #LEAST_DRAWS}
     * @throws BadInputException if the rule declines the pool
     * @throws PluginException if the rule throws, leaks money, or gives a credit that is not a number
     */
    public static Explanation of(Register register, SharingRule rule, int draws, long seed) {
        if (draws < LEAST_DRAWS) {
            throw new BadInputException(draws + " draws are too few; give " + LEAST_DRAWS + " or more");
        }
        Exposure pool = register.exposure();
        CheckedRule checked = new CheckedRule(rule, register);
        Optional<double[]> slopes = checked.slopes();
        if (slopes.isPresent()) {
            return exact(pool, Method.FORMULA, 0, linear(pool, slopes.get()));
        }
        Optional<Enumeration> all = Enumeration.of(pool);
        if (all.isPresent()) {
            return exact(
                    pool, Method.ENUMERATION, all.get().outcomes(), all.get().moments(checked)::prospect);
        }
        Sampling sample = new Sampling(register, checked, draws, seed);
        return new Explanation(
                pool, Method.SIMULATION, draws, sample::prospect, sample::standardErrors, sample.warnings());
    }

    /** A number of draws that keeps a simulation of the register to seconds, where its size allows. */
    public static int defaultDraws(Register register) {
        return Math.max(LEAST_DRAWS, Math.min(MOST_DEFAULT_DRAWS, DEFAULT_FATES / register.size()));
    }

    /** The standard deviation of a pool's total, random death rates included. */
    public static double totalSd(Exposure pool) {
        return Math.sqrt(Math.max(pool.sum(pool::covarianceWithTotal), 0));
    }

    private static Explanation exact(Exposure pool, Method method, int outcomes, IntFunction<Prospect> prospects) {
        Prospect none = new Prospect(0, 0, 0, 0, 0);
        return new Explanation(pool, method, outcomes, prospects, member -> none, List.of());
    }

    private static IntFunction<Prospect> linear(Exposure pool, double[] slopes) {
        double totalSd = totalSd(pool);
        return member -> {
            double mean = pool.expectedLoss(member);
            return new Prospect(mean, Math.abs(slopes[member]) * totalSd, slopes[member], mean, slopes[member]);
        };
    }

    /** How the figures were found. */
    public Method method() {
        return method;
    }

    /** How many outcomes were summed or drawn; 0 for a formula. */
    public int outcomes() {
        return outcomes;
    }

    /** The member's figures. */
    public Prospect prospect(int member) {
        return prospects.apply(member);
    }

    /**
     * The rise in a survivor's credit, over their grown balance, as the total goes from 0 to twice its mean. Times the
     * year's growth factor it is the paper's k. NaN for a balance of 0.
     */
    public double returnSlope(int member) {
        double rise = 2 * pool.expectedTotal() * prospect(member).survivorSlope();
        return pool.balance(member) == 0 ? Double.NaN : rise / pool.balance(member);
    }

    /** The standard error of each of the member's figures; 0 unless they are simulated. */
    public Prospect standardErrors(int member) {
        return errors.apply(member);
    }

    /** Where a simulation's figures are less reliable than their standard errors say. */
    public List<String> warnings() {
        return warnings;
    }
}
