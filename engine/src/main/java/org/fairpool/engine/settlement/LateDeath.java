package org.fairpool.engine.settlement;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import org.fairpool.engine.settlement.MemberRow.History;
import org.jspecify.annotations.Nullable;

/**
 * A death from before the year, and what was paid because it was not known.
 *
 * @param day of two such deaths in a couple, the member's
 * @param overpaid the part of the last pension that was not due; null if the register does not give that pension
 * @param remark whether that is still to be recovered
 */
record LateDeath(LocalDate day, @Nullable BigDecimal overpaid, String remark) {
    /** The row's late death, if it has one. The loss is what the row released. */
    static @Nullable LateDeath of(YearStart start, EndStates ends, int member, BigDecimal loss) {
        LocalDate ofMember = ends.membersLate.get(member);
        LocalDate ofSpouse = ends.spousesLate.get(member);
        MemberRow row = start.rows.get(member);
        if (ofMember == null && ofSpouse == null) {
            return null;
        }
        LocalDate day = Objects.requireNonNull(ofMember == null ? ofSpouse : ofMember);
        if (ofMember == null && row.states().member() != MemberRow.DEAD) {
            return new LateDeath(day, start.zero(), "The member's pension was still due in full.");
        }
        boolean widowed = ofSpouse == null && row.states().spouse() != MemberRow.DEAD;
        double due = widowed ? row.spouse().orElseThrow().share() : 0;
        double last = row.history().lastPayment();
        String amount = Double.isNaN(last)
                ? "The register does not give the last pension. "
                : widowed ? "This is the last pension less the spouse's share. " : "";
        String earlier =
                day.isBefore(Objects.requireNonNull(start.year.firstDay).minusYears(1))
                        ? " Any pensions of earlier years since the death come on top, and the register does not give them."
                        : "";
        return new LateDeath(
                day,
                Double.isNaN(last) ? null : start.year.money(last * (1 - due)),
                amount + recovery(row, ends.of(member).allDead(), loss) + earlier);
    }

    /** An estate that is owed less because of a payment has already borne it. */
    private static String recovery(MemberRow row, boolean ended, BigDecimal loss) {
        History past = row.history();
        boolean moneyBack = row.estate().moneyBack() && !Double.isNaN(past.owed());
        if (ended && (loss.signum() == 0 || (moneyBack && past.owed() > 0))) {
            return "The estate already gets less by what was overpaid, so do not recover it again.";
        }
        if (moneyBack && past.owed() > 0) {
            return "The overpayment is not recovered here, but has lowered the money back owed; restore that if you recover it.";
        }
        if (moneyBack) {
            return "The overpayment used up any money back that was still owed, so recover only what exceeds that.";
        }
        return ended && row.estate().share() > 0
                ? "The estate has borne its share of the overpayment, so recover only the rest."
                : "The overpayment is not recovered here.";
    }
}
