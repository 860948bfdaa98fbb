package org.fairpool.engine.settlement;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.plugin.PluginException;
import org.jspecify.annotations.Nullable;

/**
 * What each member of a register may expect of a rule, before anyone's fate is known: Zhou et al. (2024), section 4.3.
 * Immutable.
 */
public final class Explanation {
    /** The fewest outcomes that a simulation may draw. */
    public static final int LEAST_DRAWS = 200;

    private static final int MOST_DRAWS = 10_000_000;

    /** The most draws times members, which take a few minutes. */
    private static final long MOST_FATES = 5_000_000_000L;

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
     * @param slope the credit gained per unit of the total; all members' slopes sum to 1, but for a reserve's part
     * @param survivorCredit the height of the line at the expected total, given that the member survives
     * @param survivorSlope the slope, given that the member survives
     */
    public record Prospect(
            double expectedCredit, double sd, double slope, double survivorCredit, double survivorSlope) {}

    /**
     * A survivor's mean credit in the years whose total is near an amount.
     *
     * @param total the mean total of those years
     */
    public record Point(double total, double credit) {}

    private final Exposure pool;
    private final Method method;
    private final int outcomes;
    private final IntFunction<Prospect> prospects;
    private final IntToDoubleFunction weights;
    private final SurvivorCurves curves;
    private final @Nullable Sampling sample;
    private final boolean fellBack;

    /** The outcomes are those of the round, whatever the rule has been told of their chances. */
    Explanation(SharingRound round, CheckedRule rule, int draws, long seed, int... traced) {
        this.pool = round.exposure();
        this.fellBack = rule.fellBack();
        this.curves = new SurvivorCurves(pool, traced);
        Optional<double[]> slopes = rule.slopes();
        Optional<Enumeration> all = slopes.isPresent() ? Optional.empty() : Enumeration.of(pool);
        if (slopes.isPresent()) {
            this.method = Method.FORMULA;
            this.outcomes = 0;
            this.sample = null;
            this.prospects = linear(pool, slopes.get());
            this.weights = member -> slopes.get()[member];
        } else if (all.isPresent()) {
            this.method = Method.ENUMERATION;
            this.outcomes = all.get().outcomes();
            this.sample = null;
            CreditMoments moments = all.get().moments(rule, curves);
            this.prospects = moments::prospect;
            this.weights = moments::survivorMean;
        } else {
            Sampling drawn = new Sampling(round, rule, draws, seed, curves);
            this.method = Method.SIMULATION;
            this.outcomes = draws;
            this.sample = drawn;
            this.prospects = drawn.moments()::prospect;
            this.weights = drawn.moments()::survivorMean;
        }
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
        return of(register.round(), rule, draws, seed);
    }

    /**
     * The same for any round of sharing.
     *
     * @param traced the members whose {@link #curve} is wanted
     */
    public static Explanation of(SharingRound round, SharingRule rule, int draws, long seed, int... traced) {
        if (draws < LEAST_DRAWS) {
            throw new BadInputException("`draws`", draws + " draws are too few; give " + LEAST_DRAWS + " or more");
        }
        int most = Math.max(LEAST_DRAWS, (int) Math.min(MOST_DRAWS, MOST_FATES / round.size()));
        CheckedRule checked = new CheckedRule(rule, round);
        if (draws > MOST_DRAWS || (draws > most && checked.slopes().isEmpty())) {
            throw new BadInputException(
                    "`draws`",
                    String.format(
                            Locale.ROOT,
                            "%,d draws are too many for %,d members; give at most %d",
                            draws,
                            round.size(),
                            most));
        }
        return new Explanation(round, checked, draws, seed, traced);
    }

    /** A number of draws that keeps a simulation of the register to seconds, where its size allows. */
    public static int defaultDraws(Register register) {
        return defaultDraws(register.size());
    }

    /** The same for so many members. */
    public static int defaultDraws(int members) {
        return Math.max(LEAST_DRAWS, Math.min(MOST_DEFAULT_DRAWS, DEFAULT_FATES / members));
    }

    /** The standard deviation of a pool's total, random death rates included. */
    public static double totalSd(Exposure pool) {
        return Math.sqrt(Math.max(pool.sum(pool::covarianceWithTotal), 0));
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

    /** A linear rule's slope; otherwise a survivor's mean credit, which on the same outcomes goes as their share of the total. */
    double weight(int member) {
        return weights.applyAsDouble(member);
    }

    /** A traced member's credit as a survivor, by rising total. It is empty under a formula, whose line is exact. */
    public List<Point> curve(int member) {
        return curves.of(member);
    }

    /** Whether the rule's own way does not serve this pool, so that the figures are those of its stand-in. */
    public boolean fellBack() {
        return fellBack;
    }

    /** The standard error of each of the member's figures; 0 unless they are simulated. */
    public Prospect standardErrors(int member) {
        return sample == null ? new Prospect(0, 0, 0, 0, 0) : sample.standardErrors(member);
    }

    /** Where a simulation's figures are less reliable than their standard errors say. */
    public List<String> warnings() {
        return sample == null ? List.of() : sample.warnings();
    }
}
