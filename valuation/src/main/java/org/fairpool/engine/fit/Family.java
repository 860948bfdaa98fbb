package org.fairpool.engine.fit;

import org.apache.commons.math3.special.Gamma;

/** How the deaths of a cell are distributed, given its exposure and a predictor on the canonical link. */
enum Family {
    /** The predictor is ln m, and the exposure is central. */
    POISSON {
        @Override
        double rate(double predictor) {
            return StrictMath.exp(predictor);
        }

        @Override
        double variance(double rate) {
            return rate;
        }

        @Override
        double logLikelihood(double deaths, double exposure, double rate) {
            return timesLog(deaths, exposure * rate) - exposure * rate - Gamma.logGamma(deaths + 1);
        }

        @Override
        double deviance(double deaths, double exposure, double rate) {
            return 2 * (timesLog(deaths, deaths / (exposure * rate)) - deaths + exposure * rate);
        }
    },

    /** The predictor is logit q, and the exposure is initial. */
    BINOMIAL {
        @Override
        double rate(double predictor) {
            return 1 / (1 + StrictMath.exp(-predictor));
        }

        @Override
        double variance(double rate) {
            return rate * (1 - rate);
        }

        /** The counts are rounded in the binomial coefficient alone, as in StMoMo. */
        @Override
        double logLikelihood(double deaths, double exposure, double rate) {
            double lives = Math.rint(exposure);
            double died = Math.rint(deaths);
            return timesLog(deaths, rate)
                    + timesLog(exposure - deaths, 1 - rate)
                    + Gamma.logGamma(lives + 1)
                    - Gamma.logGamma(died + 1)
                    - Gamma.logGamma(lives - died + 1);
        }

        @Override
        double deviance(double deaths, double exposure, double rate) {
            double survivors = exposure - deaths;
            return 2
                    * (timesLog(deaths, deaths / (exposure * rate))
                            + timesLog(survivors, survivors / (exposure * (1 - rate))));
        }
    };

    abstract double rate(double predictor);

    /** Of the deaths, for each unit of exposure. */
    abstract double variance(double rate);

    abstract double logLikelihood(double deaths, double exposure, double rate);

    abstract double deviance(double deaths, double exposure, double rate);

    private static double timesLog(double factor, double value) {
        return factor == 0 ? 0 : factor * StrictMath.log(value);
    }

    /**
     * Takes one Newton step for the line whose predictors are {@code line[0] + line[1] * x[i]}, shortened so that none
     * moves by more than 1.
     *
     * @return the most that a predictor would have moved; NaN or infinite if the cells do not determine a line
     */
    double improve(double[] line, double[] x, double[] deaths, double[] exposures) {
        double residuals = 0;
        double residualsByX = 0;
        double weights = 0;
        double weightsByX = 0;
        double weightsBySquare = 0;
        for (int i = 0; i < x.length; i++) {
            if (exposures[i] > 0) {
                double rate = rate(line[0] + line[1] * x[i]);
                double residual = deaths[i] - exposures[i] * rate;
                double weight = exposures[i] * variance(rate);
                residuals += residual;
                residualsByX += residual * x[i];
                weights += weight;
                weightsByX += weight * x[i];
                weightsBySquare += weight * x[i] * x[i];
            }
        }
        double centre = weightsByX / weights;
        double slope = (residualsByX - centre * residuals) / (weightsBySquare - centre * weightsByX);
        double level = residuals / weights - slope * centre;
        double most = 0;
        for (double value : x) {
            most = Math.max(most, Math.abs(level + slope * value));
        }
        line[0] += level / Math.max(most, 1);
        line[1] += slope / Math.max(most, 1);
        return most;
    }
}
