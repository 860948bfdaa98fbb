package org.fairpool.engine.settlement;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.Outcome;
import org.fairpool.api.SharingRule;

/** One round's credits, rounded so that with what goes into a reserve they sum exactly to the total. Immutable. */
public final class Credits {
    /** An imbalance below this share of the pool's money is the arithmetic of doubles, and not worth a word. */
    private static final double NOISE = 1e-12;

    private final SharingRound round;
    private final SharingRule rule;
    private final boolean keepsReserve;
    private final boolean fellBack;
    private final double imbalance;
    private final BigDecimal total;
    private final BigDecimal toReserve;
    private final double[] exact;
    private final RoundedCredits rounded;

    /** The total is the outcome's, with the decimals that are wanted. */
    Credits(SharingRound round, SharingRule rule, Outcome outcome, BigDecimal total) {
        CheckedRule checked = new CheckedRule(rule, round);
        this.round = round;
        this.rule = rule;
        this.total = total;
        this.exact = new double[round.size()];
        this.imbalance = checked.share(outcome, exact);
        this.keepsReserve = checked.keepsReserve();
        this.fellBack = checked.fellBack();
        this.toReserve = keepsReserve ? kept(outcome) : money(0);
        this.rounded = new RoundedCredits(exact, total.subtract(toReserve));
    }

    /** A rule that empties its reserve must not overdraw it by the rounding of doubles. */
    private BigDecimal kept(Outcome outcome) {
        Exposure pool = round.exposure();
        double kept = outcome.total() - Arrays.stream(exact).sum();
        boolean emptied = Math.abs(kept + pool.reserve()) <= NOISE * pool.sum(pool::balance);
        return emptied ? money(pool.reserve()).negate() : money(kept);
    }

    private BigDecimal money(double amount) {
        return Register.decimal(amount).setScale(total.scale(), RoundingMode.HALF_EVEN);
    }

    /** The member's credit. */
    public BigDecimal of(int member) {
        return rounded.get(member);
    }

    /** Whether the member's credit is 0 before rounding. */
    boolean isNothing(int member) {
        return exact[member] == 0;
    }

    /** By how much rounding has raised the member's credit. */
    double roundedUpBy(int member) {
        return of(member).doubleValue() - exact[member];
    }

    /** The rule's id. */
    public String rule() {
        return rule.id();
    }

    /** What there was to share. */
    public BigDecimal total() {
        return total;
    }

    /** The part of the total that went into the reserve; negative if the reserve paid out. */
    public BigDecimal toReserve() {
        return toReserve;
    }

    /** The reserve after sharing, if the rule keeps one. */
    public Optional<BigDecimal> reserve() {
        return keepsReserve ? Optional.of(money(round.exposure().reserve()).add(toReserve)) : Optional.empty();
    }

    /** Whether the reserve is negative though the rule claims to be solvent. */
    public boolean breaksSolvency() {
        return isOverdrawn() && rule.claims().contains(Invariant.SOLVENT);
    }

    private boolean isOverdrawn() {
        return reserve().filter(amount -> amount.signum() < 0).isPresent();
    }

    /** Whether the rule's own way did not serve this pool, so that another stood in. */
    public boolean fellBack() {
        return fellBack;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        Exposure pool = round.exposure();
        double missed = imbalance * pool.sum(pool::balance);
        if (imbalance > NOISE && missed > total.ulp().doubleValue() / 2) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The rule's credits miss the total by %.3g, under a billionth of the pool's money; rounding has"
                            + " spread that over the members.",
                    missed));
        }
        if (fellBack) {
            warnings.add("The rule '" + rule.id()
                    + "' cannot share this pool in its own way, and has fallen back on another.");
        }
        if (isOverdrawn()) {
            warnings.add("The reserve is negative after sharing, at "
                    + reserve().orElseThrow().toPlainString()
                    + (breaksSolvency()
                            ? ", though the rule claims to be solvent."
                            : "; someone outside the pool must make that good."));
        }
        round.who(member -> exact[member] < 0 && of(member).signum() < 0)
                .ifPresent(who -> warnings.add("The rule gives a negative credit to " + who + "."));
        return warnings;
    }
}
