package org.fairpool.api;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * What is known of a year before anyone's fate is: the members alive at its start, numbered from 0, and the
 * distribution of each one's loss. Amounts are in currency at the end of the year. Given the year's death rates, lives
 * are independent.
 *
 * <p>A mean or standard deviation below 10⁻¹² of the member's largest loss is rounding, and is given as 0.
 *
 * <p>Only Fairpool implements this interface, and it may gain methods. Tests make one with {@link #of(Member...)}.
 */
public interface Exposure {
    /** A pool whose death rates are known. */
    static Exposure of(Member... members) {
        return of(List.of(members));
    }

    /** A pool whose death rates are known. */
    static Exposure of(List<Member> members) {
        return new ListedExposure(members, null);
    }

    /**
     * A pool whose death rates are random.
     *
     * @param covariance the covariance of death rates, indexed by {@link Member#inClass(int)}; square and symmetric
     */
    static Exposure of(List<Member> members, double[][] covariance) {
        return new ListedExposure(members, covariance);
    }

    /** The number of members. */
    int size();

    /** The member's balance, grown, before sharing. */
    double balance(int member);

    /** What the member releases on death: the grown balance less any death benefit. */
    double lossOnDeath(int member);

    /** The member's chance of dying in the year; E[q] when death rates are random. */
    double deathProbability(int member);

    /** E[loss]: the mean credit of a fair rule. */
    double expectedLoss(int member);

    /** The sum of the expected losses. */
    double expectedTotal();

    /** The number of end states. Death is the last. */
    int states();

    /** What the member releases on ending the year in a state. Negative when the state brings them money. */
    double loss(int member, int endState);

    /** The member's chance of ending the year in a state. */
    double probability(int member, int endState);

    /** Var(loss), over all end states. */
    double variance(int member);

    /** d = the loss on death less a survivor's expected loss: how much the expected loss rises per unit of q. */
    double deathStrain(int member);

    /** Cov(qᵢ, qⱼ) of two members' death rates, which is Var(q) for one member; 0 when rates are known. */
    double deathRateCovariance(int member, int other);

    /** For each member i, Σⱼ Cov(qᵢ, qⱼ) xⱼ, in O(members + classes²). */
    IntToDoubleFunction deathRateCovarianceTimes(IntToDoubleFunction x);

    /** dᵢ Σⱼ Cov(qᵢ, qⱼ) dⱼ: the part of the covariance with the total that comes from random death rates. */
    double systematicCovariance(int member);

    /** Cov(loss, total). */
    default double covarianceWithTotal(int member) {
        double strain = deathStrain(member);
        return variance(member) - strain * strain * deathRateCovariance(member, member) + systematicCovariance(member);
    }

    /**
     * Whether a fact is known of every member: {@code age}, {@code sex}, {@code state}, {@code yearsInPool} or one of
     * the user's own numeric columns. A simulation knows the first four; a register knows the columns that it has.
     */
    boolean knows(String fact);

    /**
     * A numeric fact about the member, by its name in {@link #knows}.
     *
     * @throws BadInputException if it is not known
     */
    double fact(String name, int member);

    /** The member's age at the start of the year. Throws as {@link #fact} does. */
    default int age(int member) {
        return (int) fact("age", member);
    }

    /** The member's sex. Throws as {@link #fact} does. */
    default Sex sex(int member) {
        return fact("sex", member) == 0 ? Sex.MALE : Sex.FEMALE;
    }

    /** The state in which the member starts the year, as an index in the model's. Throws as {@link #fact} does. */
    default int state(int member) {
        return (int) fact("state", member);
    }

    /** The whole years that the member has spent in the pool at the start of the year. Throws as {@link #fact} does. */
    default int yearsInPool(int member) {
        return (int) fact("yearsInPool", member);
    }

    /** The rule's reserve, grown, before sharing. It is 0 in a subset, and for a rule that keeps none. */
    default double reserve() {
        return 0;
    }

    /** The pool's year, from 1. */
    default int year() {
        return 1;
    }

    /** What the pool's investments earned in the year, before any fee, as 0.03 for 3%. */
    default double poolReturn() {
        return 0;
    }

    /** What they were expected to earn. */
    default double expectedReturn() {
        return 0;
    }

    /**
     * How many members, from the first, stand for all. It is {@link #size()} unless the rule
     * {@link SharingRule#takesCounts takes counts}. Each later member is the twin of one of these, in everything and in
     * their fate, and gets the same credit. The first member's twins come first, then the second's, and so on.
     */
    default int distinct() {
        return size();
    }

    /** The number for whom one of the {@link #distinct()} members stands, themselves included. */
    default int count(int member) {
        return 1;
    }

    /** The sum of a term over all members. The term is asked of the {@link #distinct()} ones. */
    default double sum(IntToDoubleFunction term) {
        double sum = 0;
        for (int member = 0, distinct = distinct(); member < distinct; member++) {
            sum += count(member) * term.applyAsDouble(member);
        }
        return sum;
    }

    /** The pool of these members alone, renumbered in the order given. {@link Allocation#inBands} builds on it. */
    default Exposure subset(int... members) {
        return SubsetExposure.of(this, members.clone(), Twins.none(members.length));
    }

    /** This pool with a reserve, for tests. */
    default Exposure withReserve(double reserve) {
        return SubsetExposure.all(
                this, Twins.of(this), new SubsetExposure.PoolYear(reserve, year(), poolReturn(), expectedReturn()));
    }

    /** This pool in a year with these returns, for tests. */
    default Exposure inYear(int year, double poolReturn, double expectedReturn) {
        return SubsetExposure.all(
                this, Twins.of(this), new SubsetExposure.PoolYear(reserve(), year, poolReturn, expectedReturn));
    }

    /** This pool with each of its {@link #distinct()} members standing for so many, for tests. */
    default Exposure counted(int... counts) {
        if (counts.length != distinct()) {
            throw new IllegalArgumentException(counts.length + " counts were given for " + distinct() + " members");
        }
        return SubsetExposure.all(
                this,
                new Twins(counts.clone()),
                new SubsetExposure.PoolYear(reserve(), year(), poolReturn(), expectedReturn()));
    }
}
