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
 * <p>Each {@code or...} step leaves a check alone unless it still differs, and then explains it only if the numbers
 * given bear the explanation out.
 */
public final class Check {
    private static final Display DIGITS = Display.significant(7);

    /** How a printed value stands. */
    public enum Status {
        /** Ours is within its rounding, or a stated simulation error. */
        MATCHES,
        /** Ours is not, and a computation shows why. */
        EXPLAINED,
        /** Ours is not, and nothing shows why. */
        DIFFERS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What is compared. The rounding is half of the last printed digit. */
    private record Cell(String source, String label, BigDecimal published, double rounding, double computed) {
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

    /** The same where the paper's value or ours is simulated: matches within the rounding and that error. */
    public static Check simulated(String source, String label, String printed, double computed, Margin error) {
        String digits = printed.strip().replace(",", "");
        BigDecimal value = digits.endsWith("%")
                ? new BigDecimal(digits.substring(0, digits.length() - 1)).movePointLeft(2)
                : new BigDecimal(digits);
        return compare(new Cell(source, label, value, value.ulp().doubleValue() / 2, computed), error);
    }

    /** A value that the paper states by a formula or a theorem, and so without rounding. */
    public static Check identity(String source, String label, double stated, double computed, Margin margin) {
        return compare(new Cell(source, label, BigDecimal.valueOf(stated), 0, computed), margin);
    }

    private static Check compare(Cell cell, Margin margin) {
        return cell.admits(cell.computed(), margin)
                ? new Check(cell, Status.MATCHES, "", cell.within(margin))
                : new Check(cell, Status.DIFFERS, "", "not " + cell.within(margin));
    }

    /**
     * Explained if repeating the paper's own slip, or using our stand-in for an input that it does not print, gives
     * the printed value.
     *
     * @param why the slip or the stand-in, in the same words for all the cells that it explains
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
     * Explained if the value is a known error in print and a second, independent method of ours agrees with the first.
     *
     * @param why the error, and what the second method is
     */
    public Check orConfirmed(String why, double bySecondMethod, Margin agreement) {
        boolean agree = Math.abs(bySecondMethod - cell.computed()) <= agreement.around(cell.computed());
        return explain(
                agree,
                why,
                "the second method gives " + DIGITS.of(bySecondMethod) + (agree ? ", within " : ", not within ")
                        + agreement.words() + " of the first");
    }

    private Check explain(boolean shown, String why, String numbers) {
        if (status != Status.DIFFERS) {
            return this;
        }
        return shown && Double.isFinite(cell.computed())
                ? new Check(cell, Status.EXPLAINED, why, numbers)
                : new Check(cell, Status.DIFFERS, "", evidence + "; tried \"" + why + "\": " + numbers);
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

    /** What explains the difference; empty unless the status is {@link Status#EXPLAINED}. */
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
