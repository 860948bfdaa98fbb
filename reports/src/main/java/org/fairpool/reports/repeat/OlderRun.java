package org.fairpool.reports.repeat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.fairpool.reports.output.RunRecord;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What a run of another version must still give: which of its figures count, and which have been corrected since. */
final class OlderRun {
    private static final int MOST_PATHS_WITH_EXACT_PERCENTILES = 1024;

    private final RunRecord.Run run;
    private final List<Correction> corrections = new ArrayList<>();

    private record Correction(String what, Pattern places) {}

    OlderRun(RunRecord.Run run) {
        this.run = run;
        if (run.version().startsWith("1.0.") && List.of("simulate", "compare").contains(run.command())) {
            correctPools(Differences.JSON.valueToTree(run.input()));
        }
    }

    private void correctPools(JsonNode scenario) {
        String arguments = String.join(" ", run.arguments());
        correct(
                "the pool's present value and money's worth now discount late joiners to time 0",
                "(^|\\.)pool\\.(difference\\.)?(presentValue|moneysWorth)\\."
                        + (arguments.matches("(?i).*(present-?value|moneys-?worth).*") ? "|\\.ranking\\[" : ""));
        // The record has the number of paths of only the first race of a sweep.
        if (scenario.path("paths").asInt(0) > MOST_PATHS_WITH_EXACT_PERCENTILES
                || arguments.matches(".*paths=\\S*,.*")) {
            correct("percentiles past 1,024 paths are now values that a path can give", "\\.p(2\\.5|50|97\\.5)$");
        }
        if (sharesASecondRound(scenario)) {
            correct(
                    "plans whose second rounds have the same rule now share one round",
                    "(^|\\.)pool\\.|\\.ranking\\[|negative(Payments|Estates)$"
                            + "|groups\\[\\d+]\\.(?!(id|joined|count|paidIn|years\\[\\d+]\\.(year|alive))$)");
        }
    }

    /** Whether two plans may have one rule for their second rounds. A record does not spell out a group's defaults. */
    private static boolean sharesASecondRound(JsonNode scenario) {
        List<String> rules = scenario.findValues("plan").stream()
                .filter(plan -> id(plan).equals("life-care"))
                .map(plan -> id(plan.path("morbidityRule")))
                .toList();
        return rules.size() > 1 && (rules.contains("") || Set.copyOf(rules).size() < rules.size());
    }

    private static String id(JsonNode plugin) {
        return (plugin.isObject() ? plugin.path("id") : plugin).asString("");
    }

    private void correct(String what, String places) {
        corrections.add(new Correction(what, Pattern.compile(places)));
    }

    /** The correction that accounts for a change at a place, if any does. */
    Optional<String> correctionAt(String place) {
        return corrections.stream()
                .filter(correction -> correction.places().matcher(place).find())
                .map(Correction::what)
                .findFirst();
    }

    /** The figures of a {@code result.json}. Where a release may add entries to a list, they go by name. */
    JsonParser figures(Path result) {
        if (!List.of("verify", "reproduce", "list").contains(run.command())) {
            return Differences.JSON.createParser(result);
        }
        JsonNode json = Differences.JSON.readTree(result);
        ObjectNode figures = Differences.JSON.createObjectNode();
        for (JsonNode check : json.path("checks")) {
            figures.set(
                    word(check, "paper") + ", " + word(check, "source") + ", " + word(check, "item"),
                    check.get("computed"));
        }
        for (JsonNode plugin : json.path("plugins")) {
            ObjectNode own = figures.putObject(word(plugin, "id"));
            own.set("kind", plugin.get("kind"));
            plugin.path("invariants").forEach(invariant -> own.set(word(invariant, "id"), invariant.get("verdict")));
            plugin.path("parameters").forEach(parameter -> own.set(word(parameter, "name"), parameter.get("default")));
        }
        return Differences.JSON.treeAsTokens(figures);
    }

    private static String word(JsonNode object, String key) {
        return object.path(key).asString("");
    }
}
