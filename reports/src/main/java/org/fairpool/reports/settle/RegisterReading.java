package org.fairpool.reports.settle;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.SharingRule;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.plugin.Configured;
import org.fairpool.engine.plugin.PluginException;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.settlement.CompletedRegister;
import org.fairpool.engine.settlement.Register;
import org.fairpool.engine.settlement.Scheme;
import org.fairpool.engine.settlement.YearFacts;
import org.fairpool.engine.settlement.YearStart;
import org.fairpool.engine.table.Tables;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link RegisterRequest} names: its scenario and rules at once, and its register when asked. */
public final class RegisterReading {

    private final RegisterRequest request;
    private final Catalog catalog;
    private final Inputs inputs;
    private final @Nullable Scheme scheme;
    private final Map<String, Configured<SharingRule>> rules;

    /**
     * Reads the scenario and configures the rules.
     *
     * @param ruleKey what messages call the request's rules
     */
    public RegisterReading(RegisterRequest request, String ruleKey, Catalog catalog, Inputs inputs) {
        this.request = request;
        this.catalog = catalog;
        this.inputs = inputs;
        List<String> forRules = new ArrayList<>(request.settings);
        Optional<Node> own = Optional.empty();
        if (request.scenario == null) {
            if (request.poolReturn != null) {
                throw new BadInputException(
                        "`return`", "growth is part of a whole year end; give `scenario: FILE`, or grow the balances");
            }
            this.scheme = null;
        } else {
            if (request.table != null || request.model != null) {
                throw new BadInputException(
                        request.table != null ? "`table`" : "`model`",
                        "the scenario gives the model; to change that, give `set: model=MODEL`");
            }
            Node document = Node.read(request.scenario, inputs);
            forRules.removeIf(RegisterReading::isOfScenario);
            for (String setting : request.settings) {
                document = isOfScenario(setting) ? document.set("`set`", setting) : document;
            }
            this.scheme = Scheme.read(document, catalog, inputs);
            own = document.find("rule");
        }
        this.rules = new RuleChoice(forRules, catalog, inputs).of(ruleKey, request.rules, own);
    }

    private static boolean isOfScenario(String setting) {
        String key = setting.split("[.=\\[]", 2)[0].strip();
        return !setting.strip().startsWith("rule.")
                && Scenario.SHAPE.schema().path("properties").has(key);
    }

    /** The rules, by the names under which results give them. */
    public Map<String, Configured<SharingRule>> rules() {
        return rules;
    }

    /** The same, for a reserve to be checked against. */
    public List<SharingRule> ruleValues() {
        return rules.values().stream().map(Configured::value).toList();
    }

    /** The scheme's year before its fates, if the request names a scenario. */
    public Optional<YearStart> yearStart() {
        return Optional.ofNullable(scheme)
                .map(terms -> YearStart.of(
                        read(request.register),
                        terms,
                        new YearFacts(
                                request.start,
                                request.poolReturn,
                                request.reserve,
                                readIfNamed(request.covariance),
                                request.decimals),
                        inputs));
    }

    /** The scenario's terms with their defaults, for the record of a run. */
    public Map<String, Object> terms() {
        Map<String, Object> terms = new LinkedHashMap<>();
        if (scheme != null) {
            scheme.scenario().document().entries().forEach((key, value) -> terms.put(key, value.toJson()));
            terms.keySet().removeAll(List.of("members", "years", "paths", "seed", "scale", "rule"));
        }
        terms.put(
                "rules",
                rules.values().stream().map(rule -> rule.config().toJson()).toList());
        return terms;
    }

    @Nullable
    Table deaths() {
        return readIfNamed(request.deaths);
    }

    /** The register, if the request names no scenario. */
    public Register register() {
        Table members = withRates(read(request.register));
        Table dead = deaths();
        members = dead == null ? members : CompletedRegister.withDeaths(members, dead, request.start, inputs);
        Table covariance = readIfNamed(request.covariance);
        Register register = covariance == null ? Register.of(members) : Register.of(members, covariance);
        if (covariance == null && members.find("class").isPresent()) {
            inputs.note("Without `covariance`, death rates are taken as known, whatever the class.");
        }
        boolean isKept = ruleValues().stream().anyMatch(SharingRule::keepsReserve);
        if (request.reserve != null && !isKept) {
            throw new BadInputException(
                    "`reserve`",
                    "there is a reserve, but the rule keeps none; choose a rule that does, or leave the reserve out");
        }
        if (request.reserve == null && isKept) {
            inputs.note("Without `reserve`, the reserve before sharing is 0.");
        }
        return request.reserve == null ? register : register.withReserve(request.reserve);
    }

    private Table withRates(Table members) {
        LocalDate day = request.start;
        Node written = writtenModel();
        if (written == null) {
            return CompletedRegister.of(members, day, null, inputs);
        }
        if (day == null) {
            throw new BadInputException(
                    request.table == null ? "`model`" : "`table`",
                    "the year is not known; give it, as in `start: 2026`");
        }
        Configured<Basis> basis = catalog.model(written, inputs);
        return PluginException.guard(basis.id(), "in " + day.getYear(), () -> {
            basis.value().notes().forEach(inputs::note);
            return CompletedRegister.of(members, day, basis.value(), inputs);
        });
    }

    private @Nullable Node writtenModel() {
        if (request.table != null && request.model != null) {
            throw new BadInputException("`table`", "`model` gives the death rates too; give one of the two");
        }
        if (request.table != null) {
            return Node.of(
                    "`table`",
                    Map.of(
                            "id",
                            "life-table",
                            "file",
                            request.table.startsWith("{") ? Node.argument("`table`", request.table) : request.table));
        }
        return request.model == null ? null : Node.argument("`model`", request.model);
    }

    private Table read(RegisterRequest.File file) {
        return Tables.read(file.path(), file.reading(), inputs);
    }

    private @Nullable Table readIfNamed(RegisterRequest.@Nullable File file) {
        return file == null ? null : read(file);
    }
}
