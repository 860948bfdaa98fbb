package org.fairpool.engine.pool;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fairpool.api.Sex;
import org.jspecify.annotations.Nullable;

/** A group while it is being read: first an entry's keys, then, for a file, each row's cells over a copy. */
final class GroupDraft implements Cloneable {
    String id = "";

    @Nullable
    String reportAs;

    @Nullable
    Integer age;

    @Nullable
    Double balance;

    int count = 1;
    int rowsInFile = 1;
    Sex sex = Sex.MALE;
    int state;
    int yearsInState;
    int firstJoins;
    int lastJoins;
    OptionalDouble fixedReturn = OptionalDouble.empty();
    Optional<Plan> plan = Optional.empty();
    double mortality = 1;
    double deathBenefitShare;
    List<List<Double>> healthFactors = List.of();
    Map<Integer, Double> withdrawals = Map.of();
    Optional<NavigableMap<Integer, Integer>> follows = Optional.empty();
    Map<String, Double> facts = Map.of();
    SpouseDraft spouse = SpouseDraft.NONE;
    boolean moneyBack;
    double deathBenefit;

    GroupTerms terms(Optional<Spouse> checked) {
        return new GroupTerms(
                fixedReturn,
                plan,
                mortality,
                deathBenefitShare,
                healthFactors,
                withdrawals,
                follows,
                checked,
                moneyBack,
                deathBenefit);
    }

    GroupDraft copy() {
        try {
            return (GroupDraft) clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
