package org.fairpool.reports.settle;

import com.google.common.base.Splitter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fairpool.api.BadInputException;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.plugin.Configured;
import org.jspecify.annotations.Nullable;

/** Configures the rules that are put to a register, each with those settings that are for it. */
record RuleChoice(List<String> settings, Catalog catalog, Inputs inputs) {
    /** The rules by label. A bare id that is the scenario's own keeps the scenario's parameters, as in a race. */
    Map<String, Configured<SharingRule>> of(String key, @Nullable String written, Optional<Node> ofScenario) {
        String place = "`" + key + "`";
        Map<String, Node> named = new LinkedHashMap<>();
        if (written == null) {
            ofScenario.ifPresent(own -> named.put(idOf(own), own));
        } else {
            for (Node node : parse(place, written)) {
                named.put(
                        label(node),
                        ofScenario
                                .filter(own -> node.isScalar() && idOf(own).equals(node.text()))
                                .orElse(node));
            }
        }
        if (named.isEmpty()) {
            throw new BadInputException(
                    place, "no rule is named; give one such as proportional, or a `scenario` that has one");
        }
        Faults faults = new Faults();
        for (String setting : settings) {
            if (named.size() > 1
                    && named.values().stream()
                            .allMatch(node -> forRule(idOf(node), setting).isEmpty())) {
                faults.add(new BadInputException(
                        "`set`",
                        "none of these rules has the parameter in " + Names.quote(setting)
                                + "; 'fairpool list' shows what they have"));
            }
        }
        Map<String, Configured<SharingRule>> rules = new LinkedHashMap<>();
        named.forEach((label, node) ->
                faults.check(() -> rules.put(label, catalog.rule(set(node, named.size() == 1), inputs))));
        faults.throwIfAny();
        return rules;
    }

    private static List<Node> parse(String place, String written) {
        if (written.contains("{")) {
            return Node.argument(place, "[" + written + "]").list();
        }
        return Splitter.on(',')
                .trimResults()
                .omitEmptyStrings()
                .splitToStream(written)
                .map(id -> Node.of(place, id))
                .toList();
    }

    /** A lone rule gets every setting, so that its own message can name the nearest key. */
    private Node set(Node rule, boolean alone) {
        Node changed = rule;
        for (String setting : settings) {
            Optional<String> own = forRule(idOf(rule), setting);
            changed = own.isPresent() || alone ? changed.set("`set`", own.orElse(setting)) : changed;
        }
        return changed;
    }

    /** The setting without its prefix, if it names the rule, any rule, or a parameter that the rule has. */
    private Optional<String> forRule(String id, String setting) {
        if (setting.startsWith(id + ".")) {
            return Optional.of(setting.substring(id.length() + 1));
        }
        String bare = setting.replaceFirst("^rule\\.", "");
        String name = bare.replaceFirst("(?s)[.\\[=].*", "").strip();
        return catalog.find(id)
                .filter(rule -> rule.parameters().stream()
                        .anyMatch(parameter -> parameter.name().equals(name)))
                .map(rule -> bare);
    }

    private static String idOf(Node rule) {
        return (rule.isObject() ? rule.get("id") : rule).text();
    }

    private static String label(Node rule) {
        if (!rule.isObject() || rule.entries().size() == 1) {
            return idOf(rule);
        }
        return rule.without("id").entries().entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue().toString().replace("\"", ""))
                .collect(Collectors.joining(", ", idOf(rule) + " (", ")"));
    }
}
