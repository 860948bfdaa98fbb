package org.fairpool.engine.settlement;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import org.fairpool.api.Survivor;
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
    /** The row's late death, if it has one. */
    static @Nullable LateDeath of(YearStart start, EndStates ends, int member, Survivor account, BigDecimal credit) {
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
        BigDecimal overpaid = Double.isNaN(last) ? null : start.year.money(last * (1 - due));
        boolean ended = ends.of(member).allDead();
        String recovery = overpaid == null
                ? "No overpayment is recovered here, but the estate may already get less because of it."
                : recovery(row, overpaid, ended ? start.accounts.keptWithout(account, member, overpaid) : null);
        String ofCredit = ended && credit.signum() > 0
                ? " The estate's credit comes from the lowered balance too, so allow for that."
                : "";
        return new LateDeath(day, overpaid, amount + recovery + ofCredit + earlier);
    }

    /** An estate that keeps less because of a payment has borne that much of it. While the account lives on, there is none. */
    private static String recovery(MemberRow row, BigDecimal overpaid, @Nullable BigDecimal borne) {
        History past = row.history();
        boolean moneyBack = row.estate().moneyBack() && !Double.isNaN(past.owed());
        if (borne != null && borne.signum() > 0 && borne.compareTo(overpaid) >= 0) {
            return "The estate already gets less by what was overpaid, so do not recover it again.";
        }
        if (moneyBack && past.owed() == 0) {
            return "The overpayment used up any money back that was still owed, so recover only what exceeds that.";
        }
        if (borne == null && moneyBack) {
            return "The overpayment is not recovered here, but has lowered the money back owed; restore that if you recover it.";
        }
        return borne == null || borne.signum() <= 0
                ? "The overpayment is not recovered here."
                : "The estate already gets " + borne.toPlainString() + " less because of it, so recover only the rest.";
    }
}
