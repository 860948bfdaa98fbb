package org.fairpool.engine.fit;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.Erf;
import org.fairpool.api.BadInputException;

/**
 * Newton's method with step halving. The log-likelihood is concave, so either the steps shrink quadratically to its
 * one maximum, or they stay long while gaining nothing, which shows that some terms separate the outcomes.
 */
final class Newton {
    static final int MOST_ITERATIONS = 100;

    private static final double CONVERGED = 1e-8;
    private static final double LONG_STEP = 1e-4;
    private static final double NO_GAIN = 1e-6;
    private static final int IDLE_STEPS = 4;
    private static final int MOST_HALVINGS = 30;
    private static final double ROUNDING = 1e-11;

    /** The maximum, with the inverse of the information there. */
    record Maximum(Likelihood likelihood, RealMatrix covariance, int iterations) {}

    private Newton() {}

    static Maximum maximise(Panel panel, Design design, int mostIterations) {
        Likelihood here = new Likelihood(panel, design, start(panel, design));
        RealVector step = new ArrayRealVector(here.score().length);
        int idle = 0;
        for (int iteration = 0; iteration < mostIterations; iteration++) {
            Optional<DecompositionSolver> information = factor(here.information());
            if (information.isEmpty() || idle == IDLE_STEPS) {
                throw design.separation(step.toArray());
            }
            RealVector score = new ArrayRealVector(here.score());
            step = information.get().solve(score);
            if (step.getLInfNorm() < CONVERGED) {
                return new Maximum(here, information.get().getInverse(), iteration);
            }
            idle = step.dotProduct(score) < NO_GAIN && step.getLInfNorm() > LONG_STEP ? idle + 1 : 0;
            here = climb(panel, design, here, step);
        }
        throw new BadInputException(
                panel.table().name(),
                "the fit does not converge in " + mostIterations + " iterations, so there is no model; try fewer"
                        + " covariates, or merge rare states and levels");
    }

    /** No effects, and the cuts that give each next state its share of the moves. */
    private static double[] start(Panel panel, Design design) {
        double[] parameters = new double[design.size() + panel.death()];
        int[][] counts = panel.counts();
        double below = 0;
        for (int cut = 0; cut < panel.death(); cut++) {
            int state = cut;
            below += Arrays.stream(counts).mapToInt(from -> from[state]).sum();
            parameters[design.size() + cut] = Math.sqrt(2) * Erf.erfInv(2 * below / panel.moves() - 1);
        }
        return parameters;
    }

    private static Optional<DecompositionSolver> factor(RealMatrix information) {
        try {
            return Optional.of(new CholeskyDecomposition(information, 0, 0).getSolver());
        } catch (NonPositiveDefiniteMatrixException flat) {
            return Optional.empty();
        }
    }

    private static Likelihood climb(Panel panel, Design design, Likelihood from, RealVector step) {
        RealVector stride = step;
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            Likelihood trial = new Likelihood(
                    panel,
                    design,
                    new ArrayRealVector(from.parameters()).add(stride).toArray());
            if (trial.logarithm() >= from.logarithm() * (1 + ROUNDING) - ROUNDING) {
                return trial;
            }
            stride = stride.mapDivide(2);
        }
        return from;
    }
}
