package org.fairpool.papers.reproduce;

import java.math.BigDecimal;
import java.util.Locale;
import org.fairpool.reports.result.Display;

/**
 * A value that a paper prints, beside ours. Its status always follows from numbers: there is no way to declare it.
 *
 * <pre>{@code
 * Check.printed("Table 8", "man of 60, healthy", "19.34", annuity)
 *         .orRecomputed("the paper lags survival by a year", 1 + annuity / 1.03, Margin.absolute(0.07));
 * }</pre>
 *
 * <p>Each {@code or...} step leaves a check alone unless it still differs, and then changes it only if the numbers given
 * bear that out.
 */
public final class Check {
    private static final Display DIGITS = Display.significant(7);

    /** How a printed value stands. */
    public enum Status {
        /** Ours is within its rounding, or a stated simulation error. */
        MATCHES,
        /** Ours is not, and a computation traces the difference to a cause. */
        EXPLAINED,
        /** Ours is not, and we have found no cause; but a second method gives our value. */
        UNTRACED,
        /** None of these, or a second method does not give our value. */
        DIFFERS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What a match shows. */
    public enum Kind {
        /** That a result in print is reproduced. */
        RESULT,
        /** That a formula, theorem, sign or order that the paper states holds. */
        PROPERTY,
        /** Only that an input, or the target of a calibration, was taken in rightly. */
        INPUT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What is compared. The rounding is half of the last printed digit. */
    private record Cell(
            Kind kind, String source, String label, BigDecimal published, double rounding, double computed) {
        boolean admits(double value, Margin margin) {
            double printed = published.doubleValue();
            // A value exactly half way may round either way, and binary arithmetic blurs which side it is on.
            double blur = rounding > 0 ? 4 * Math.ulp(printed) : 0;
            return Math.abs(value - printed) <= rounding + margin.around(printed) + blur;
        }

        String within(Margin margin) {
            if (margin.words().isEmpty()) {
                return "within rounding";
            }
            return "within " + margin.words() + (rounding > 0 ? " and rounding" : "");
        }
    }

    private final Cell cell;
    private final Status status;
    private final String reason;
    private final String evidence;

    private Check(Cell cell, Status status, String reason, String evidence) {
        this.cell = cell;
        this.status = status;
        this.reason = reason;
        this.evidence = evidence;
    }

    /**
     * Matches if ours rounds to the printed value.
     *
     * @param source the table or section, such as {@code Table 6}, by which checks are counted
     * @param label the cell within it, such as {@code H to D}
     * @param printed the digits as printed, since they give the rounding: {@code 0.9310}, {@code 1,234.5}, or
     *     {@code 12.5%} for 0.125
     */
    public static Check printed(String source, String label, String printed, double computed) {
        return simulated(source, label, printed, computed, Margin.ROUNDING);
    }

    /** The same for a value that the paper takes as given, or that our model is calibrated to. */
    public static Check input(String source, String label, String printed, double loaded) {
        return compare(cell(Kind.INPUT, source, label, printed, loaded), Margin.ROUNDING);
    }

    /** A printed result where the paper's value or ours is simulated: matches within the rounding and that error. */
    public static Check simulated(String source, String label, String printed, double computed, Margin error) {
        return compare(cell(Kind.RESULT, source, label, printed, computed), error);
    }

    private static Cell cell(Kind kind, String source, String label, String printed, double computed) {
        String digits = printed.strip().replace(",", "");
        BigDecimal value = digits.endsWith("%")
                ? new BigDecimal(digits.substring(0, digits.length() - 1)).movePointLeft(2)
                : new BigDecimal(digits);
        return new Cell(kind, source, label, value, value.ulp().doubleValue() / 2, computed);
    }

    /** A value that the paper states by a formula or a theorem, and so without rounding. */
    public static Check identity(String source, String label, double stated, double computed, Margin margin) {
        return compare(new Cell(Kind.PROPERTY, source, label, BigDecimal.valueOf(stated), 0, computed), margin);
    }

    private static Check compare(Cell cell, Margin margin) {
        return cell.admits(cell.computed(), margin)
                ? new Check(cell, Status.MATCHES, "", cell.within(margin))
                : new Check(cell, Status.DIFFERS, "", "not " + cell.within(margin));
    }

    /**
     * Explained if putting a supposed cause into our computation gives the printed value.
     *
     * @param why the cause, in the same words for all the cells that it explains
     * @param recomputed our value with it
     */
    public Check orRecomputed(String why, double recomputed, Margin margin) {
        boolean shown = cell.admits(recomputed, margin);
        return explain(
                shown, why, "that gives " + DIGITS.of(recomputed) + (shown ? ", " : ", not ") + cell.within(margin));
    }

    /**
     * Explained if the printed value breaks an identity that ours keeps.
     *
     * @param printedResidual by how much the printed values miss the identity
     * @param ourResidual by how much ours do
     * @param tolerance the most that rounding in print could account for
     */
    public Check orRuledOut(String identity, double printedResidual, double ourResidual, double tolerance) {
        return explain(
                Math.abs(printedResidual) > tolerance && Math.abs(ourResidual) <= tolerance,
                identity,
                "the print misses that by " + DIGITS.of(printedResidual) + " and we by " + DIGITS.of(ourResidual)
                        + ", where " + DIGITS.of(tolerance) + " is allowed");
    }

    /**
     * Untraced, if a second and independent method of ours agrees with the first. That vouches for our value, and says
     * nothing of why the print differs.
     *
     * @param known what is known of the difference, and what the second method is
     */
    public Check orUntraced(String known, double bySecondMethod, Margin agreement) {
        if (status != Status.DIFFERS) {
            return this;
        }
        String gap = "ours less the print is "
                + DIGITS.of(cell.computed() - cell.published().doubleValue());
        return new Check(cell, Status.UNTRACED, known, gap).heldTo("the second method", bySecondMethod, agreement);
    }

    /** Differs, whatever its status was, unless our value is near another that it must equal. */
    public Check heldTo(String other, double value, Margin agreement) {
        boolean agree = Math.abs(value - cell.computed()) <= agreement.around(cell.computed());
        String numbers = evidence + "; " + other + " gives " + DIGITS.of(value)
                + (agree ? ", within " : ", not within ") + agreement.words() + " of ours";
        return agree ? new Check(cell, status, reason, numbers) : new Check(cell, Status.DIFFERS, "", numbers);
    }

    private Check explain(boolean shown, String why, String numbers) {
        if (status != Status.DIFFERS) {
            return this;
        }
        return shown && Double.isFinite(cell.computed())
                ? new Check(cell, Status.EXPLAINED, why, numbers)
                : new Check(cell, Status.DIFFERS, "", evidence + "; tried \"" + why + "\": " + numbers);
    }

    public Kind kind() {
        return cell.kind();
    }

    public String source() {
        return cell.source();
    }

    /** The source and the cell within it. */
    public String item() {
        return cell.label().isEmpty() ? cell.source() : cell.source() + ", " + cell.label();
    }

    /** The paper's value, with the decimals that it prints. */
    public BigDecimal published() {
        return cell.published();
    }

    public double computed() {
        return cell.computed();
    }

    public Status status() {
        return status;
    }

    /** The cause of a difference, or what is known of one that is not traced; otherwise empty. */
    public String reason() {
        return reason;
    }

    /** The numbers and the margin behind the status. */
    public String evidence() {
        return evidence;
    }

    @Override
    public String toString() {
        return item() + ": printed " + published() + ", computed " + computed() + ", " + status + " (" + evidence + ")";
    }
}
