package org.fairpool.engine.pool;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fairpool.api.Arguments;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Parameter;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.plugin.Configured;

/**
 * A decumulation plan with the user's arguments.
 *
 * @param plugin the plan
 * @param arguments the values of its parameters
 * @param place where the user chose it, for messages
 * @param written the arguments as text, by name, with their defaults filled in
 */
public record Plan(DecumulationPlan plugin, Arguments arguments, String place, Map<String, String> written) {
    /** A plan whose arguments were not read from a document. */
    public Plan(DecumulationPlan plugin, Arguments arguments, String place) {
        this(plugin, arguments, place, Map.of());
    }

    /** A plan as the catalog configured it. */
    public static Plan of(Configured<DecumulationPlan> plan) {
        Map<String, String> written = new TreeMap<>();
        if (plan.config().isObject()) {
            plan.config().entries().forEach((name, value) -> written.put(name, value.toString()));
        }
        return new Plan(plan.value(), plan.arguments(), plan.config().place(), Collections.unmodifiableMap(written));
    }

    /** Equal for two plans whose second rounds are shared by the same rule with the same parameters, however they were written. */
    public Object secondRuleKey(SharingRule rule) {
        if (rule.parameters().isEmpty()) {
            return rule.id();
        }
        for (Parameter<?> parameter : plugin.parameters()) {
            String text = written.get(parameter.name());
            if (text != null && arguments.find(parameter).filter(rule::equals).isPresent()) {
                return List.of(rule.id(), text);
            }
        }
        return written.isEmpty() ? rule : List.of(rule.id(), written);
    }
}
