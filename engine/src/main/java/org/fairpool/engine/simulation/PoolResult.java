package org.fairpool.engine.simulation;

import com.fasterxml.jackson.annotation.JsonIgnore;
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
 * @param brokeItsClaim whether a rule that claims to be self-sustaining did not balance
 * @param pool the metrics of all members together, each discounted to their own joining
 * @param groups each group's, in the scenario's order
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
        List<GroupResult> groups) {
    /** The group of this name that joined first. */
    public GroupResult group(String id) {
        return groups.stream()
                .filter(group -> group.id().equals(id))
                .min(Comparator.comparingInt(GroupResult::joined))
                .orElseThrow(() -> new IllegalArgumentException("there is no group '" + id + "'"));
    }
}
