package org.fairpool.engine.fit;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.fairpool.api.BadInputException;

/**
 * An ordered probit for the state at the next interview, by maximum likelihood: P(next state ≤ k) = Φ(cut_k − xβ), in
 * the panel's own units. So a positive coefficient means worse health. Immutable.
 *
 * <pre>
 * Fit fit = Fit.of(Panel.of(table, List.of("good", "poor", "dead"), "age"), List.of("age", "age^2", "female"));
 * Files.writeString(path, fit.modelFile(1));
 * </pre>
 */
public final class Fit {
    private final Panel panel;
    private final List<Term> terms;
    private final double logLikelihood;
    private final int iterations;
    private final List<Estimate> estimates = new ArrayList<>();

    /** A parameter, with its standard error from the observed information, moves being taken as independent. */
    public record Estimate(String name, double value, double standardError) {}

    Fit(Panel panel, List<String> named, int mostIterations) {
        this.panel = panel;
        this.terms = Term.all(panel, named);
        Design design = new Design(panel, terms);
        Newton.Maximum maximum = Newton.maximise(panel, design, mostIterations);
        this.logLikelihood = maximum.likelihood().logarithm();
        this.iterations = maximum.iterations();
        RealMatrix map = design.toPanelUnits();
        double[] values = map.operate(maximum.likelihood().parameters());
        RealMatrix covariance = map.multiply(maximum.covariance()).multiply(map.transpose());
        for (int at = 0; at < values.length; at++) {
            String name =
                    at < terms.size() ? terms.get(at).name() : panel.states().get(at - terms.size());
            estimates.add(new Estimate(name, values[at], Math.sqrt(covariance.getEntry(at, at))));
        }
    }

    /**
     * Fits a panel. Dummies for the present state always enter, the first being the base.
     *
     * @param terms columns of the earlier interview, their powers ({@code age^2}) and their products
     *     ({@code age*female}, {@code state*age}); a column of text enters as dummies
     * @throws BadInputException if a term is constant, collinear or separates the outcomes, or the fit does not converge
     */
    public static Fit of(Panel panel, List<String> terms) {
        return new Fit(panel, terms, Newton.MOST_ITERATIONS);
    }

    /** What was fitted. */
    public Panel panel() {
        return panel;
    }

    /** The maximum. */
    public double logLikelihood() {
        return logLikelihood;
    }

    /** The Newton steps that it took. */
    public int iterations() {
        return iterations;
    }

    /** β, the present state's dummies first. A dummy is named as in {@code state=poor}. */
    public List<Estimate> coefficients() {
        return List.copyOf(estimates.subList(0, terms.size()));
    }

    /** The cuts, rising, each named after the state below it. */
    public List<Estimate> cuts() {
        return List.copyOf(estimates.subList(terms.size(), estimates.size()));
    }

    /** The columns that the terms use, other than the present state. */
    public List<Covariate> covariates() {
        return terms.stream()
                .flatMap(term -> term.factors().stream().map(Term.Factor::covariate))
                .filter(covariate -> !covariate.name().equals(Covariate.STATE))
                .distinct()
                .toList();
    }

    /**
     * The CSV text that the {@code ordered-probit} model loads, from a file or through {@code Table.of}.
     *
     * @param timeUnit the years in one unit of the panel's time column
     */
    public String modelFile(double timeUnit) {
        return ModelFile.text(this, terms, panel.gap() * timeUnit);
    }
}
