package org.fairpool.engine.simulation.records;

import java.io.Serializable;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What is counted over a contender's years and paths. */
public final class Incidents implements Serializable {
    private static final long serialVersionUID = 1L;

    /**
     * A gap between credits and losses.
     *
     * @param share the gap, as a share of the pool's money
     * @param path its path, from 0
     * @param year its year
     */
    public record Imbalance(double share, int path, int year) implements Serializable {}

    private final Set<String> factsAsked = ConcurrentHashMap.newKeySet();
    private long memberYears;
    private long negativePayments;
    private long negativeEstates;
    private long negativeReserves;
    private long fallbackYears;
    private long sharedYears;
    private boolean reserveServed;
    private boolean repricedInVain;
    private Imbalance largest = new Imbalance(0, 0, 0);

    void round(int members, double imbalance, boolean fellBack, int path, int year) {
        memberYears += members;
        sharedYears += members > 0 ? 1 : 0;
        fallbackYears += fellBack ? 1 : 0;
        largest = imbalance > largest.share() ? new Imbalance(imbalance, path, year) : largest;
    }

    /** Counts some members' negative estates, or else payments. */
    public void negative(boolean toEstates, int members) {
        negativeEstates += toEstates ? members : 0;
        negativePayments += toEstates ? 0 : members;
    }

    /** Notes that a rule with a reserve shared a year. */
    public void serveWithReserve() {
        reserveServed = true;
    }

    void endYear(boolean negativeReserve) {
        negativeReserves += negativeReserve ? 1 : 0;
    }

    void endPath(boolean askedInVain) {
        repricedInVain |= askedInVain;
    }

    /** Takes in a later block's. */
    void add(Incidents later) {
        factsAsked.addAll(later.factsAsked);
        memberYears += later.memberYears;
        negativePayments += later.negativePayments;
        negativeEstates += later.negativeEstates;
        negativeReserves += later.negativeReserves;
        fallbackYears += later.fallbackYears;
        sharedYears += later.sharedYears;
        reserveServed |= later.reserveServed;
        repricedInVain |= later.repricedInVain;
        largest = later.largest.share() > largest.share() ? later.largest : largest;
    }

    /** The user's columns that a rule read, to which it adds. */
    public Set<String> factsAsked() {
        return factsAsked;
    }

    /** Members alive at the start of a year. */
    public long memberYears() {
        return memberYears;
    }

    /** Payments below zero. */
    public long negativePayments() {
        return negativePayments;
    }

    /** Estates below zero. */
    public long negativeEstates() {
        return negativeEstates;
    }

    /** Years that ended with the reserve below zero. */
    public long negativeReserves() {
        return negativeReserves;
    }

    /** Whether a rule with a reserve shared any year. */
    public boolean reserveServed() {
        return reserveServed;
    }

    /** Years in which the pool had members. */
    public long sharedYears() {
        return sharedYears;
    }

    /** Years in which the rule fell back on another. */
    public long fallbackYears() {
        return fallbackYears;
    }

    /** Whether a plan asked for a revised best estimate of a model that has none. */
    public boolean repricedInVain() {
        return repricedInVain;
    }

    /** The first of the largest imbalances. */
    public Imbalance largestImbalance() {
        return largest;
    }
}
