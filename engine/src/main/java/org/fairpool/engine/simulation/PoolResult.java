package org.fairpool.engine.simulation;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Comparator;
import java.util.List;

/**
 * How a pool fared under one contender. Only Fairpool makes one, and it may gain components.
 *
 * @param label the contender's name
 * @param rule the rule's id
 * @param plan the id of the pool's plan
 * @param model the model's id
 * @param memberYears the members alive at the start of a year, over all years and paths
 * @param maxImbalance the largest |credits − losses| of any round, as a share of the pool's money
 * @param negativePayments the survivors' payments that were below zero, over all years and paths
 * @param negativeEstates the estates that were
 * @param warnings what a reader should look into
 * @param brokeItsClaim whether a rule that claims to be self-sustaining did not balance, or one that claims to be solvent was not
 * @param pool the metrics of all members together, with money discounted to time 0
 * @param groups each group's, in the scenario's order
 * @param reserve the reserve year by year; empty if the rule keeps none
 * @param negativeReserves the years, over all paths, that ended with it below zero
 * @param fallbackYears the years, over all paths, in which the rule fell back on another
 */
public record PoolResult(
        String label,
        @JsonProperty("id") String rule,
        String plan,
        String model,
        long memberYears,
        double maxImbalance,
        long negativePayments,
        long negativeEstates,
        @JsonIgnore List<String> warnings,
        @JsonIgnore boolean brokeItsClaim,
        Measures pool,
        List<GroupResult> groups,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<ReserveYear> reserve,
        long negativeReserves,
        long fallbackYears) {
    /** The result of a rule that keeps no reserve and never falls back. */
    public PoolResult(
            String label,
            String rule,
            String plan,
            String model,
            long memberYears,
            double maxImbalance,
            long negativePayments,
            long negativeEstates,
            List<String> warnings,
            boolean brokeItsClaim,
            Measures pool,
            List<GroupResult> groups) {
        this(
                label,
                rule,
                plan,
                model,
                memberYears,
                maxImbalance,
                negativePayments,
                negativeEstates,
                warnings,
                brokeItsClaim,
                pool,
                groups,
                List.of(),
                0,
                0);
    }

    /** The group of this name that joined first. */
    public GroupResult group(String id) {
        return groups.stream()
                .filter(group -> group.id().equals(id))
                .min(Comparator.comparingInt(GroupResult::joined))
                .orElseThrow(() -> new IllegalArgumentException("there is no group '" + id + "'"));
    }
}
