package org.fairpool.engine.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Names;

/**
 * The terms, centred and made orthonormal one by one (modified Gram–Schmidt). Fitting in these coordinates makes units
 * irrelevant, and shows which term adds nothing to those before it. Parameters are the coefficients, then the cuts.
 */
final class Design {
    private static final double CONSTANT = 1e-12;
    private static final double COLLINEAR = 1e-7;

    private final String file;
    private final List<Term> terms;
    private final int cuts;
    /** By term and move, each with mean 0 and mean square 1. */
    private final double[][] columns;

    private final double[] means;
    private final double[] deviations;
    /** Column k is the sum over j of centred term j times {@code recipe[k][j]}. */
    private final double[][] recipe;

    Design(Panel panel, List<Term> terms) {
        this.file = panel.table().name();
        this.terms = terms;
        this.cuts = panel.death();
        this.columns = new double[terms.size()][panel.moves()];
        this.means = new double[terms.size()];
        this.deviations = new double[terms.size()];
        this.recipe = new double[terms.size()][terms.size()];
        for (int term = 0; term < terms.size(); term++) {
            Arrays.setAll(columns[term], terms.get(term)::value);
            centre(term);
            orthonormalise(term);
        }
    }

    private void centre(int term) {
        double[] column = columns[term];
        means[term] = StatUtils.mean(column);
        Arrays.setAll(column, move -> column[move] - means[term]);
        deviations[term] = Math.sqrt(meanProduct(column, column));
        if (!Double.isFinite(deviations[term])) {
            throw fault(List.of(term), "its values are too large to compute with; give it in larger units");
        }
        if (deviations[term] <= CONSTANT * Math.abs(means[term])) {
            throw fault(
                    List.of(term),
                    "it is constant, " + Panel.plain(means[term]) + " at every interview that has a later one, so the"
                            + " cuts already stand for it; leave it out");
        }
    }

    private void orthonormalise(int term) {
        double[] column = columns[term];
        recipe[term][term] = 1;
        for (int earlier = 0; earlier < term; earlier++) {
            double overlap = meanProduct(column, columns[earlier]);
            subtract(column, overlap, columns[earlier]);
            subtract(recipe[term], overlap, recipe[earlier]);
        }
        double left = Math.sqrt(meanProduct(column, column));
        if (left <= COLLINEAR * deviations[term]) {
            throw fault(
                    List.of(term),
                    "it is collinear with " + names(sizeable(Arrays.copyOf(recipe[term], term), 1e-4))
                            + ", so their effects cannot be told apart; leave one out");
        }
        Arrays.setAll(column, move -> column[move] / left);
        Arrays.setAll(recipe[term], other -> recipe[term][other] / left);
    }

    private static double meanProduct(double[] first, double[] second) {
        double sum = 0;
        for (int move = 0; move < first.length; move++) {
            sum += first[move] * second[move];
        }
        return sum / first.length;
    }

    private static void subtract(double[] from, double multiple, double[] other) {
        for (int index = 0; index < from.length; index++) {
            from[index] -= multiple * other[index];
        }
    }

    int size() {
        return columns.length;
    }

    double value(int term, int move) {
        return columns[term][move];
    }

    /** The matrix that takes parameters from these coordinates to the panel's own units. */
    RealMatrix toPanelUnits() {
        RealMatrix map = MatrixUtils.createRealIdentityMatrix(size() + cuts);
        for (int column = 0; column < size(); column++) {
            for (int term = 0; term < size(); term++) {
                map.setEntry(term, column, recipe[column][term]);
                for (int cut = 0; cut < cuts; cut++) {
                    map.addToEntry(size() + cut, column, means[term] * recipe[column][term]);
                }
            }
        }
        return map;
    }

    /** The fault of a likelihood that rises for ever in some direction, naming the terms that move most along it. */
    BadInputException separation(double[] direction) {
        double[] coefficients = Arrays.copyOf(toPanelUnits().operate(direction), size());
        return fault(
                sizeable(coefficients, 0.25),
                "it separates the next states perfectly, so the likelihood has no maximum and the fit does not"
                        + " converge; leave it out, or merge its rare values with others");
    }

    /** The terms whose weight, for a standard deviation of each, is at least some part of the largest. */
    private List<Integer> sizeable(double[] weights, double part) {
        double[] sizes = new double[weights.length];
        Arrays.setAll(sizes, term -> Math.abs(weights[term]) * deviations[term]);
        List<Integer> found = new ArrayList<>();
        for (int term = 0; term < sizes.length; term++) {
            if (sizes[term] >= part * StatUtils.max(sizes)) {
                found.add(term);
            }
        }
        return found;
    }

    private String names(List<Integer> some) {
        return String.join(
                " and ",
                some.stream().map(term -> Names.quote(terms.get(term).name())).toList());
    }

    private BadInputException fault(List<Integer> some, String cause) {
        return new BadInputException(
                file + (some.size() > 1 ? ", the combination of " : ", covariate ") + names(some), cause);
    }
}
