package org.fairpool.engine.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A panel's log-likelihood under a chain with log-linear intensities, and the climb to its maximum. Parameters are by
 * move and then term. It is not concave, so the climb starts with the outer products of the scores for its curvature,
 * and ends with Newton's steps.
 */
final class ChainLikelihood {
    static final int MOST_ITERATIONS = 200;

    /** Gains in the log-likelihood, as a step predicts them. */
    private static final double NEAR = 1;

    private static final double CONVERGED = 1e-8;
    private static final double DIFFERENCE = 1e-6;
    private static final double LONGEST_STEP = 2;
    private static final double RIDGE = 1e-9;
    private static final int MOST_HALVINGS = 30;

    private final Moves moves;
    private final int terms;
    private final Passage passage;
    private final List<Case> cases = new ArrayList<>();

    /** Pairs of visits that are alike, which are computed once. */
    private static final class Case {
        final int from;
        final int to;
        final double years;
        final double[] covariates;
        int count;

        Case(Visits.Pair pair, double timeUnit, double[] covariates) {
            this.from = pair.from();
            this.to = pair.to();
            this.years = pair.gap() * timeUnit;
            this.covariates = covariates;
        }
    }

    /** Where the climb ended, with the inverse of the observed information if that is a maximum. */
    record Summit(RealVector parameters, double logLikelihood, Optional<RealMatrix> covariance, int iterations) {}

    private record Slope(double logLikelihood, RealVector score, RealMatrix curvature) {}

    private enum Curvature {
        NONE,
        OUTER_PRODUCT,
        OBSERVED
    }

    ChainLikelihood(
            Moves moves, List<Visits.Pair> pairs, ChainCovariates covariates, double timeUnit, boolean exactDeath) {
        this.moves = moves;
        this.terms = covariates.terms().size();
        this.passage = new Passage(moves, exactDeath);
        Map<List<Object>, Case> alike = new LinkedHashMap<>();
        for (int index = 0; index < pairs.size(); index++) {
            Visits.Pair pair = pairs.get(index);
            double[] own = covariates.of(index);
            List<Object> key = List.of(pair.from(), pair.to(), pair.gap(), new ArrayRealVector(own));
            alike.computeIfAbsent(key, unused -> new Case(pair, timeUnit, own)).count++;
        }
        cases.addAll(alike.values());
    }

    Summit maximise() {
        RealVector here = start();
        boolean near = false;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            Slope slope = slope(here, near ? Curvature.OBSERVED : Curvature.OUTER_PRODUCT);
            Optional<DecompositionSolver> solver = solver(slope.curvature());
            boolean newton = near && solver.isPresent();
            if (near && !newton) {
                slope = slope(here, Curvature.OUTER_PRODUCT);
                solver = solver(slope.curvature());
            }
            if (solver.isEmpty() || !Double.isFinite(slope.logLikelihood())) {
                break;
            }
            RealVector step = solver.get().solve(slope.score());
            double gain = step.dotProduct(slope.score());
            if (gain < CONVERGED && near && !newton) {
                break;
            }
            here = climb(here, step, slope.logLikelihood());
            if (gain < CONVERGED && newton) {
                return new Summit(
                        here,
                        slope(here, Curvature.NONE).logLikelihood(),
                        Optional.of(solver.get().getInverse()),
                        iteration + 1);
            }
            near |= gain < NEAR || iteration > MOST_ITERATIONS / 10;
        }
        return new Summit(here, Double.NaN, Optional.empty(), MOST_ITERATIONS);
    }

    /** Each move's count over the years begun in its state, as if nobody moved twice between visits. */
    private RealVector start() {
        RealVector parameters = new ArrayRealVector(moves.size() * terms);
        for (int move = 0; move < moves.size(); move++) {
            double seen = 0.5;
            double years = 0;
            for (Case one : cases) {
                if (one.from == moves.from(move)) {
                    years += one.count * one.years;
                    seen += one.to == moves.to(move) ? one.count : 0;
                }
            }
            parameters.setEntry(move * terms, StrictMath.log(seen / years));
        }
        return parameters;
    }

    private RealVector climb(RealVector from, RealVector step, double height) {
        RealVector stride = step.mapDivide(Math.max(1, step.getLInfNorm() / LONGEST_STEP));
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            if (slope(from.add(stride), Curvature.NONE).logLikelihood() >= height - 1e-13 * Math.abs(height)) {
                return from.add(stride);
            }
            stride = stride.mapDivide(2);
        }
        return from;
    }

    private static Optional<DecompositionSolver> solver(RealMatrix curvature) {
        try {
            RealMatrix symmetric = curvature.add(curvature.transpose()).scalarMultiply(0.5);
            return Optional.of(new CholeskyDecomposition(symmetric, 0, 0).getSolver());
        } catch (NonPositiveDefiniteMatrixException flat) {
            return Optional.empty();
        }
    }

    /** The yearly intensity of a move at some standardised covariates. */
    double intensity(RealVector parameters, int move, double[] covariates) {
        double logarithm = 0;
        for (int term = 0; term < terms; term++) {
            logarithm += parameters.getEntry(move * terms + term) * covariates[term];
        }
        return StrictMath.exp(logarithm);
    }

    private Slope slope(RealVector parameters, Curvature kind) {
        int size = parameters.getDimension();
        double[] score = new double[size];
        double[][] curvature = new double[size][size];
        double[] intensities = new double[moves.size()];
        double[] own = new double[moves.size()];
        double[] bend = new double[moves.size()];
        double sum = 0;
        for (Case one : cases) {
            Arrays.setAll(intensities, move -> intensity(parameters, move, one.covariates));
            sum += one.count * passage.logLikelihood(one.from, one.to, one.years, intensities, own);
            for (int move = 0; move < own.length && kind != Curvature.NONE; move++) {
                bend(one, intensities, move, own, kind, bend);
                for (int term = 0; term < terms; term++) {
                    double weight = one.count * one.covariates[term];
                    score[move * terms + term] += weight * own[move];
                    addOuter(curvature[move * terms + term], weight, bend, one.covariates);
                }
            }
        }
        for (int at = 0; at < size && kind == Curvature.OUTER_PRODUCT; at++) {
            curvature[at][at] += RIDGE;
        }
        return new Slope(sum, new ArrayRealVector(score), MatrixUtils.createRealMatrix(curvature));
    }

    /** Fills in one move's row of a case's curvature in the log intensities. The observed is the score's difference. */
    private void bend(Case one, double[] intensities, int move, double[] score, Curvature kind, double[] row) {
        if (kind == Curvature.OUTER_PRODUCT) {
            Arrays.setAll(row, other -> score[move] * score[other]);
            return;
        }
        double intensity = intensities[move];
        intensities[move] = intensity * (1 + DIFFERENCE);
        passage.logLikelihood(one.from, one.to, one.years, intensities, row);
        intensities[move] = intensity;
        Arrays.setAll(row, other -> (score[other] - row[other]) / DIFFERENCE);
    }

    private static void addOuter(double[] row, double weight, double[] byMove, double[] byTerm) {
        for (int move = 0; move < byMove.length; move++) {
            for (int term = 0; term < byTerm.length; term++) {
                row[move * byTerm.length + term] += weight * byMove[move] * byTerm[term];
            }
        }
    }
}
