package org.fairpool.engine.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Names;

/**
 * A continuous-time Markov chain for visits at any times, by maximum likelihood, as in the R package msm (Jackson 2011).
 * Each log intensity is linear in the covariates, which hold from one visit to the next. Immutable.
 *
 * <pre>
 * IntensityFit fit = IntensityFit.of(table, IntensityFit.Terms.of(List.of("1-2", "2-1", "1-3", "2-3")));
 * Files.writeString(path, fit.modelFile());
 * </pre>
 */
public final class IntensityFit {
    /** A log intensity whose standard error is above this, at mean covariates or for their deviation, is unknown. */
    private static final double UNDETERMINED = 30;

    /** The expected number of a move in a gap, below which its intensity has gone to 0. */
    private static final double VANISHED = 1e-6;

    private final Visits visits;
    private final List<Visits.Pair> pairs;
    private final Moves moves;
    private final ChainCovariates covariates;
    private final ChainLikelihood likelihood;
    private final ChainLikelihood.Summit summit;
    private final List<Move> estimates;
    private final List<String> warnings = new ArrayList<>();

    /**
     * What to fit.
     *
     * @param moves those that can happen in an instant, each written as in {@code 1-2}
     * @param states their order, death last; empty to take them as the moves name them
     * @param covariates any of age, sex (or female, or male) and year
     * @param time the header of the time column
     * @param timeUnit the years in one unit of it
     * @param exactDeath whether a death's row has its very time, rather than that of the visit after it
     */
    public record Terms(
            List<String> moves,
            List<String> states,
            List<String> covariates,
            String time,
            double timeUnit,
            boolean exactDeath) {
        /** Some moves, with no covariates, for times that are ages and deaths that are found at the next visit. */
        public static Terms of(List<String> moves) {
            return new Terms(moves, List.of(), List.of(), "age", 1, false);
        }
    }

    /** A move's coefficients of its log intensity a year, named as the model's columns are, the intercept first. */
    public record Move(String from, String to, List<Fit.Estimate> coefficients) {
        /** The yearly intensity at covariates of 0. */
        public double intensity() {
            return StrictMath.exp(coefficients.get(0).value());
        }
    }

    private IntensityFit(Table table, Terms terms) {
        this.moves = new Moves(terms.moves(), terms.states());
        this.visits = new Visits(table, moves.states(), terms.time(), "moves");
        this.pairs = visits.pairs(true);
        checkPairs();
        this.covariates = new ChainCovariates(table, pairs, terms.covariates());
        this.likelihood = new ChainLikelihood(moves, pairs, covariates, terms.timeUnit(), terms.exactDeath());
        this.summit = likelihood.maximise();
        visits.missingStates("a visit with a missing state is passed over, so that its neighbours make one gap")
                .ifPresent(warnings::add);
        warnings.addAll(covariates.warnings());
        RealMatrix covariance = summit.covariance().orElseThrow(() -> divergence(furthest()));
        this.estimates = IntStream.range(0, moves.size())
                .boxed()
                .sorted(Comparator.comparingInt(moves::from))
                .map(move -> estimate(move, covariance, terms.timeUnit()))
                .toList();
    }

    /**
     * Fits a table with columns named id and state, and one of times.
     *
     * @throws BadInputException if the panel shows what the moves make impossible, or the fit does not converge
     */
    public static IntensityFit of(Table table, Terms terms) {
        if (!(terms.timeUnit() > 0 && Double.isFinite(terms.timeUnit()))) {
            throw new BadInputException("`timeUnit`", terms.timeUnit() + " will not do; give years above 0");
        }
        return new IntensityFit(table, terms);
    }

    private void checkPairs() {
        for (Visits.Pair pair : pairs) {
            if (!moves.reaches(pair.from(), pair.to())) {
                String from = states().get(pair.from());
                String to = states().get(pair.to());
                throw visits.fault(
                        pair,
                        ", going from " + Names.quote(from) + " to " + Names.quote(to) + ", which `moves` makes"
                                + " impossible; correct a state, or add a move such as " + from + "-" + to);
            }
        }
        int[][] counts = counts();
        for (int state = 0; state < counts.length; state++) {
            if (Arrays.stream(counts[state]).sum() == 0) {
                throw new BadInputException(
                        visits.table().name() + ", column 'state'",
                        "nobody is " + Names.quote(states().get(state)) + " at a visit that has a later one, so its"
                                + " intensities cannot be fitted; merge it with a neighbour, or add data");
            }
        }
    }

    /** The move whose coefficients have run furthest. */
    private int furthest() {
        return summit.parameters().map(Math::abs).getMaxIndex()
                / covariates.terms().size();
    }

    private BadInputException divergence(int move) {
        return new BadInputException(
                visits.table().name(),
                "the fit does not converge, since the visits do not determine " + moves.name(move)
                        + "; try fewer `moves` or `covariates`, or merge rare states");
    }

    private Move estimate(int move, RealMatrix covariance, double timeUnit) {
        int terms = covariates.terms().size();
        int first = move * terms;
        RealMatrix own = covariance.getSubMatrix(first, first + terms - 1, first, first + terms - 1);
        if (!(own.getTrace() < UNDETERMINED * UNDETERMINED)) {
            checkUndetermined(move, timeUnit);
        }
        RealMatrix map = covariates.toOwnUnits();
        RealVector values = map.operate(summit.parameters().getSubVector(first, terms));
        RealMatrix mapped = map.multiply(own).multiply(map.transpose());
        return new Move(
                states().get(moves.from(move)),
                states().get(moves.to(move)),
                IntStream.range(0, terms)
                        .mapToObj(term -> new Fit.Estimate(
                                covariates.terms().get(term),
                                values.getEntry(term),
                                Math.sqrt(mapped.getEntry(term, term))))
                        .toList());
    }

    /**
     * An intensity of 0 is an answer when those concerned are seen to make the move, and other moves explain that
     * better. When none of them is, or the intensity runs upwards, there is no answer.
     */
    private void checkUndetermined(int move, double timeUnit) {
        boolean explained = false;
        for (int index = 0; index < pairs.size(); index++) {
            Visits.Pair pair = pairs.get(index);
            double intensity = likelihood.intensity(summit.parameters(), move, covariates.of(index));
            explained |= pair.from() == moves.from(move)
                    && pair.to() == moves.to(move)
                    && intensity * pair.gap() * timeUnit < VANISHED;
        }
        if (!explained) {
            throw divergence(move);
        }
        warnings.add("The likelihood is greatest where " + moves.name(move) + " has an intensity of 0"
                + (covariates.terms().size() > 1 ? " for some people" : "")
                + ", so its coefficients and their standard errors mean nothing. Other moves explain what was seen.");
    }

    /** The states, death last. */
    public List<String> states() {
        return moves.states();
    }

    /** The estimates, in order of the state that is left. Standard errors are from the observed information. */
    public List<Move> moves() {
        return estimates;
    }

    /** The maximum, with time in years. */
    public double logLikelihood() {
        return summit.logLikelihood();
    }

    /** The steps that it took. */
    public int iterations() {
        return summit.iterations();
    }

    /** The number of people who are seen alive and then again. */
    public int people() {
        return visits.people(pairs);
    }

    /** The number of gaps from each living state to each state. */
    public int[][] counts() {
        return visits.counts(pairs);
    }

    /** What was passed over or assumed, and estimates that are at a boundary. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The CSV text that the {@code intensity} model loads. */
    public String modelFile() {
        return ModelFile.text(this);
    }
}
