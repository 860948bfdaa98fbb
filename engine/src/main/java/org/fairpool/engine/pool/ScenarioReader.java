package org.fairpool.engine.pool;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fairpool.api.Basis;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.plugin.Configured;
import org.fairpool.engine.table.Tables;

/** Reads one scenario. It goes on past a fault wherever it can, so that the user hears of them all at once. */
final class ScenarioReader {
    private final Catalog catalog;
    private final Inputs inputs;
    private final Faults faults = new Faults();

    ScenarioReader(Catalog catalog, Inputs inputs) {
        this.catalog = catalog;
        this.inputs = inputs;
    }

    Scenario read(Node written, Consumer<Scenario> check) {
        Node file = Scenario.SHAPE.check(written, faults);
        if (!file.isObject()) {
            faults.throwIfAny();
        }
        Optional<Configured<Basis>> model = faults.attempt(() -> catalog.model(file.get("model"), inputs));
        Optional<Configured<SharingRule>> rule = faults.attempt(() -> catalog.rule(file.get("rule"), inputs));
        Optional<Configured<DecumulationPlan>> plan = faults.attempt(() -> catalog.plan(file.get("plan"), inputs));
        // Stand-ins for faulty values only let the other checks go on; a scenario that has one is never returned.
        Optional<Integer> length = faults.attempt(() -> file.get("years").integer());
        int years = length.orElse(1);
        int paths = faults.attempt(() -> file.get("paths").integer()).orElse(1);
        double scale = faults.attempt(() -> file.get("scale").number()).orElse(1.0);
        OptionalInt start = file.find("start").flatMap(node -> faults.attempt(node::integer)).stream()
                .mapToInt(Integer::intValue)
                .findFirst();
        Market market = market(file, start, years, paths);
        Optional<Configured<Basis>> pricing =
                file.find("pricing").flatMap(node -> faults.attempt(() -> pricing(node, model)));
        Optional<Configured<SharingRule>> fallback =
                file.find("fallbackRule").flatMap(node -> faults.attempt(() -> catalog.rule(node, inputs)));
        States states = new States(
                model.map(Configured::value),
                model.map(Configured::id).orElse(""),
                Stream.of(model, pricing)
                        .flatMap(Optional::stream)
                        .mapToInt(each -> each.value().firstAge())
                        .max()
                        .orElse(0));
        List<Shock> shocks = shocks(file, years);
        // A warning about the run's end would mislead while its length is at fault.
        Groups groups = new Groups(start, years, scale, states, length.isPresent() ? inputs : new Inputs());
        new MemberReader(states, catalog, inputs, faults, groups).read(file);
        if (model.isEmpty()
                || rule.isEmpty()
                || plan.isEmpty()
                || file.find("start").isPresent() != start.isPresent()) {
            faults.throwIfAny();
        }
        // What stops a faulty scenario from being put together follows from faults that are already listed.
        Optional<Scenario> scenario = (faults.isEmpty() ? faults : new Faults()).attempt(() -> {
            Configured<Basis> basis = model.get();
            basis.value().notes().forEach(inputs::note);
            Population population = new Population(
                    basis.id(),
                    file.get("model").place(),
                    basis.value(),
                    start,
                    years,
                    groups.list(file.get("members")),
                    shocks,
                    pricing.orElse(basis).value());
            if (population.groups().stream()
                    .anyMatch(group -> group.terms().spouse().isPresent())) {
                pricing.ifPresent(other -> States.checkTakesCouples(other.value(), other.id()));
            }
            Interest interest = rates("interest", file.get("interest"), years);
            Scenario.Terms terms = new Scenario.Terms(
                    population,
                    paths,
                    file.get("seed").longInteger(),
                    interest,
                    market.fromFile().orElseGet(() -> returns(file, interest)),
                    file.get("fee").number(),
                    market.inflation(),
                    file.find("method")
                            .map(node -> Method.valueOf(node.text().toUpperCase(Locale.ROOT)))
                            .orElse(Method.MEMBERS),
                    file.find("reserve").map(Node::number).orElse(0.0),
                    fallback.map(Configured::value),
                    inputs);
            Node document = file.with("model", basis.config())
                    .with("rule", rule.get().config())
                    .with("plan", plan.get().config());
            document =
                    pricing.isPresent() ? document.with("pricing", pricing.get().config()) : document;
            document = fallback.isPresent()
                    ? document.with("fallbackRule", fallback.get().config())
                    : document;
            return new Scenario(terms, rule.get().value(), Plan.of(plan.get()), document);
        });
        scenario.ifPresent(sound -> faults.check(() -> check.accept(sound)));
        faults.throwIfAny();
        return scenario.orElseThrow();
    }

    private record Market(Optional<Returns> fromFile, Optional<Returns> inflation) {}

    private Market market(Node file, OptionalInt start, int years, int paths) {
        Optional<ReturnsFile> market = file.find("returns")
                .filter(Node::isObject)
                .flatMap(node -> node.find("file"))
                .flatMap(node ->
                        faults.attempt(() -> new ReturnsFile(Tables.read(node, inputs), start, years, paths, inputs)));
        Optional<Node> priceColumn = file.find("inflation").filter(node -> node.isScalar() && !node.isNumber());
        Optional<Returns> fromFile = market.flatMap(
                table -> faults.attempt(() -> table.returns(file.get("returns").find("mix"), priceColumn)));
        Optional<Returns> inflation = file.find("inflation")
                .flatMap(node -> faults.attempt(() -> priceColumn.isEmpty()
                        ? Returns.of(rates("inflation", node, years))
                        : market.orElseThrow(
                                        () -> node.fault(
                                                Names.quote(node.text())
                                                        + " is no rate, and there is no returns file to have such a column; give a rate, as 0.02 for 2%"))
                                .column(node)));
        return new Market(fromFile, inflation);
    }

    /** The items of a list, or a lone value as a list of one. */
    static List<Node> oneOrMore(Node node) {
        return node.isList() ? node.list() : List.of(node);
    }

    private Configured<Basis> pricing(Node node, Optional<Configured<Basis>> model) {
        Configured<Basis> pricing = catalog.model(node, inputs);
        Basis own = pricing.value();
        model.map(Configured::value).ifPresent(basis -> {
            if (!own.states().equals(basis.states())) {
                throw node.fault("its states are " + own.states() + " and those of 'model' are " + basis.states()
                        + "; price with a model that has the same");
            }
            if (own.closingAge() < basis.closingAge()) {
                throw node.fault(
                        "it closes at age " + own.closingAge() + ", and members may live to " + basis.closingAge()
                                + " under 'model'; carry it on with 'extendTo', or close 'model' as early");
            }
        });
        own.notes().forEach(note -> inputs.note("Pricing: " + note));
        return pricing;
    }

    private Interest rates(String key, Node node, int years) {
        List<Double> rates = oneOrMore(node).stream().map(Node::number).toList();
        if (node.isList() && rates.size() < years) {
            inputs.note("'" + key + "' lists " + rates.size() + " of the " + years + " years; its last rate holds on.");
        }
        return new Interest(rates);
    }

    private static Returns returns(Node file, Interest interest) {
        return file.find("returns")
                .map(node -> Returns.lognormal(
                        node.find("mean")
                                .map(mean -> new Interest(List.of(mean.number())))
                                .orElse(interest),
                        node.get("volatility").number()))
                .orElseGet(() -> Returns.of(interest));
    }

    private List<Shock> shocks(Node file, int years) {
        List<Shock> shocks = new ArrayList<>();
        for (Node node : file.find("shocks").map(ScenarioReader::oneOrMore).orElse(List.of())) {
            faults.check(() -> {
                Shock shock = new Shock(
                        node.get("from").integer(),
                        node.get("to").integer(),
                        node.get("mortality").number());
                if (shock.to() < shock.from()) {
                    throw node.fault("the shock ends in year " + shock.to() + ", before it starts in year "
                            + shock.from() + "; give 'to' at least 'from'");
                }
                if (shock.from() > years) {
                    inputs.warn(node.place() + ": the shock starts after the run's last year, so it does nothing.");
                }
                shocks.add(shock);
            });
        }
        return List.copyOf(shocks);
    }
}
