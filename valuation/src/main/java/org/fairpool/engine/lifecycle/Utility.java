package org.fairpool.engine.lifecycle;

/** Utility with constant relative risk aversion γ, of a yearly rate of consumption. */
final class Utility {
    /** Nearer to 1 than this, c^(1−γ) would lose more to rounding than the logarithm differs from it. */
    private static final double LOGARITHMIC = 1e-6;

    private final double gamma;
    private final int wholeGamma;

    Utility(double riskAversion) {
        this.gamma = Math.abs(riskAversion - 1) < LOGARITHMIC ? 1 : riskAversion;
        this.wholeGamma = gamma == Math.rint(gamma) ? (int) gamma : 0;
    }

    /** u′(c). The solver's time goes here, so a whole γ is done by multiplication. */
    double marginal(double consumption) {
        if (wholeGamma == 0) {
            return power(consumption, -gamma);
        }
        double product = consumption;
        for (int factors = 1; factors < wholeGamma; factors++) {
            product *= consumption;
        }
        return 1 / product;
    }

    double of(double consumption) {
        return of(consumption, marginal(consumption));
    }

    /** u(c), when u′(c) is at hand. */
    double of(double consumption, double marginal) {
        if (wholeGamma == 1) {
            return StrictMath.log(consumption);
        }
        if (consumption == 0) {
            return gamma > 1 ? Double.NEGATIVE_INFINITY : 0;
        }
        return consumption * marginal / (1 - gamma);
    }

    /** The consumption that has a utility. */
    double inverse(double utility) {
        return wholeGamma == 1 ? StrictMath.exp(utility) : power((1 - gamma) * utility, 1 / (1 - gamma));
    }

    /** The consumption that has a marginal utility. */
    double inverseMarginal(double marginal) {
        return power(marginal, -1 / gamma);
    }

    private static double power(double base, double exponent) {
        if (exponent == -1) {
            return 1 / base;
        }
        return exponent == -0.5 ? 1 / Math.sqrt(base) : StrictMath.exp(exponent * StrictMath.log(base));
    }
}
