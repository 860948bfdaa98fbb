package org.fairpool.verification;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.fairpool.api.Invariant;

/**
 * What a user adds to the verification of a rule.
 *
 * @param facts the values of their own columns
 * @param invariants their own invariants, by id
 * @param required the invariants that the rule is held to, whatever it claims
 * @param members their own members, to draw more pools from
 */
record RuleOptions(
        Map<String, List<Double>> facts,
        Map<String, Predicate<Trial>> invariants,
        Set<Invariant> required,
        List<Person> members) {
    static final RuleOptions NONE = new RuleOptions(Map.of(), Map.of(), Set.of(), List.of());
}
