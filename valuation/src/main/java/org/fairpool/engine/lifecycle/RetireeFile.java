package org.fairpool.engine.lifecycle;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.ByState;
import org.fairpool.api.Life;
import org.fairpool.api.Outlook;
import org.fairpool.api.Sex;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.LivingStates;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.input.Shape;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.plugin.Configured;
import org.fairpool.engine.plugin.PluginException;

/**
 * A retiree as read from YAML or JSON.
 *
 * @param resolved the file with its defaults filled in, the model's included, for the record of a run
 * @param population the kinds of retiree that the file describes, if it describes more than its one
 */
public record RetireeFile(Retiree retiree, Node resolved, List<Kind> population) {
    /** Like retirees, who are a share of a population. */
    public record Kind(String id, double share, Retiree retiree) {}

    /** A file of one retiree. */
    public RetireeFile(Retiree retiree, Node resolved) {
        this(retiree, resolved, List.of());
    }

    private static final Shape AMOUNT = Shape.number().range(0, 1e13);
    private static final Shape RATE = Shape.number().range(-0.5, 0.5);
    private static final Shape LOADING = Shape.number().above(-1).atMost(10);

    /** The keys of a retiree's file. */
    public static final Shape SHAPE = Shape.object()
            .withDefault("format", Shape.integer().range(1, 1), 1, "The version of this format")
            .required("model", Shape.plugin("model"), "The health model")
            .required("age", Shape.integer().range(0, 150), "Age at the start")
            .withDefault("sex", Shape.choice("male", "female"), "male", "Sex")
            .optional("state", Shape.text(), "Health state at the start; the model's first if left out")
            .optional("start", Shape.integer(), "First calendar year, if the model uses it")
            .withDefault("untilAge", Shape.integer().range(1, 151), 100, "Age at which what is left is bequeathed")
            .withDefault("stepsPerYear", Shape.integer().range(1, 365), 12, "Decisions a year")
            .required("wealth", AMOUNT, "Wealth at the start, before any purchase")
            .withDefault("pension", Shape.either(AMOUNT, Shape.byName(AMOUNT)), 0, "Pension a year, or that by state")
            .withDefault("careCost", Shape.byName(AMOUNT), Map.of(), "Cost of care a year by state, at the start")
            .withDefault("inflation", RATE, 0, "Yearly growth of care costs, compounded continuously")
            .withDefault("consumptionFloor", AMOUNT, 0, "Least consumption a year; cash below it is topped up")
            .required("riskFree", RATE, "Yearly risk-free rate, compounded continuously")
            .optional(
                    "risky",
                    Shape.object()
                            .required("mean", RATE, "Yearly drift, compounded continuously")
                            .required("volatility", Shape.probability(), "Yearly volatility"),
                    "A risky asset, whose price is a geometric Brownian motion")
            .required("discount", Shape.number().range(0.5, 1.5), "Yearly factor on later utility, such as 0.98")
            .required("riskAversion", Shape.number().range(0.1, 20), "Relative risk aversion; 1 is logarithmic")
            .optional(
                    "bequest",
                    Shape.object()
                            .required("strength", Shape.number().range(0, 1e6), "The motive's strength, in years")
                            .withDefault("shift", AMOUNT, 0, "Consumption a year below which nothing is set aside"),
                    "The bequest motive")
            .withDefault(
                    "offers",
                    Shape.list(Shape.choice(
                            Arrays.stream(Offer.values()).map(Offer::id).toArray(String[]::new))),
                    List.of(),
                    "What can be bought at the start")
            .withDefault(
                    "loading",
                    Shape.either(
                            LOADING,
                            Shape.object()
                                    .withDefault(Offer.ANNUITY.id(), LOADING, 0, "On the annuity")
                                    .withDefault(Offer.CARE_INSURANCE.id(), LOADING, 0, "On care cover")),
                    0,
                    "What an insurer adds to the fair price, such as 0.1; or that by offer")
            .withDefault(
                    "coverSoldTo",
                    Shape.choice("all", "healthy"),
                    "all",
                    "Who may buy care cover; the healthy are those in the model's first state")
            .withDefault("grid", Shape.integer().range(10, 10_000), 200, "Number of wealth nodes")
            .withDefault("lives", Shape.integer().range(2, 1_000_000), 10_000, "Number of simulated lives")
            .withDefault("seed", Shape.longInteger(), 1, "Seed of the simulated lives")
            .optional(PopulationFile.KEY, PopulationFile.SHAPE, "Kinds of retiree, with their shares and what differs");

    /**
     * Reads a retiree, and makes every check that needs no solving.
     *
     * @throws org.fairpool.api.BadInputException with all its faults
     */
    public static RetireeFile read(Node node, Catalog catalog, Inputs inputs) {
        Faults faults = new Faults();
        Node file = SHAPE.check(node, faults);
        Optional<Configured<Basis>> model = faults.attempt(() -> catalog.model(file.get("model"), inputs));
        Optional<Basis> basis = model.map(Configured::value);
        Optional<Life> life = model.flatMap(configured -> life(file, configured, faults));
        Optional<ByState> pension = basis.flatMap(states -> pension(file.get("pension"), states, faults));
        Optional<ByState> careCost = basis.flatMap(states -> careCost(file.get("careCost"), states, faults));
        faults.check(() -> checkAges(file));
        faults.throwIfAny();

        Retiree retiree = new Retiree(
                basis.orElseThrow(),
                life.orElseThrow(),
                file.get("untilAge").integer(),
                new Retiree.Means(
                        file.get("wealth").number(),
                        pension.orElseThrow(),
                        careCost.orElseThrow(),
                        file.get("inflation").number(),
                        file.get("consumptionFloor").number()),
                market(file),
                preferences(file),
                offers(file),
                new Retiree.Method(
                        file.get("stepsPerYear").integer(),
                        file.get("grid").integer(),
                        file.get("lives").integer(),
                        file.get("seed").longInteger()));
        Obstacles.of(retiree).forEach(obstacle -> faults.add(file.get(obstacle.key()), obstacle.cause()));
        faults.throwIfAny();
        return new RetireeFile(
                retiree,
                file.with("model", model.orElseThrow().config()),
                PopulationFile.read(node, own -> read(own, catalog, inputs).retiree()));
    }

    private static void checkAges(Node file) {
        Obstacles.ofAges(file.get("age").integer(), file.get("untilAge").integer())
                .ifPresent(obstacle -> {
                    throw file.get(obstacle.key()).fault(obstacle.cause());
                });
    }

    private static Optional<Life> life(Node file, Configured<Basis> model, Faults faults) {
        Basis basis = model.value();
        int state = faults.attempt(
                        () -> file.find("state").map(name -> state(name, basis)).orElse(0))
                .orElse(0);
        return faults.attempt(file.get("model"), () -> {
            Node age = file.get("age");
            if (age.integer() < basis.firstAge() || age.integer() > basis.closingAge()) {
                throw age.fault("the model has no rates at " + age.integer() + "; give an age from " + basis.firstAge()
                        + " to " + basis.closingAge());
            }
            Life undated =
                    Life.of(age.integer(), Sex.valueOf(file.get("sex").text().toUpperCase(Locale.ROOT)), state);
            Life life = file.find("start")
                    .map(start -> undated.inYear(start.integer()))
                    .orElse(undated);
            PluginException.guard(model.id(), "while giving its best estimate", () -> Outlook.of(basis, life));
            return life;
        });
    }

    /** The state of a name, or the first sub-level of a status. */
    private static int state(Node name, Basis basis) {
        String text = name.text();
        try {
            return LivingStates.of(basis).index(text);
        } catch (BadInputException unknown) {
            throw unknown.at(name.place());
        }
    }

    private static Optional<ByState> pension(Node node, Basis basis, Faults faults) {
        return faults.attempt(node, () -> {
            Map<String, Double> level = new LinkedHashMap<>();
            if (!node.isObject()) {
                basis.states().subList(0, basis.states().size() - 1).forEach(state -> level.put(state, node.number()));
            }
            ByState pension = ByState.of(node.isObject() ? node.numbersByName() : level);
            pension.over(basis);
            return pension;
        });
    }

    private static Optional<ByState> careCost(Node node, Basis basis, Faults faults) {
        return faults.attempt(node, () -> {
            ByState cost = ByState.of(node.numbersByName());
            cost.over(basis, 0);
            return cost;
        });
    }

    private static Retiree.Market market(Node file) {
        double riskFree = file.get("riskFree").number();
        return new Retiree.Market(
                riskFree, part(file, "risky", "mean", riskFree), part(file, "risky", "volatility", 0));
    }

    private static Retiree.Preferences preferences(Node file) {
        return new Retiree.Preferences(
                file.get("discount").number(),
                file.get("riskAversion").number(),
                part(file, "bequest", "strength", 0),
                part(file, "bequest", "shift", 0));
    }

    private static double part(Node file, String optional, String key, double otherwise) {
        return file.find(optional).map(node -> node.get(key).number()).orElse(otherwise);
    }

    private static Retiree.Offers offers(Node file) {
        Set<String> named = file.get("offers").list().stream().map(Node::text).collect(Collectors.toSet());
        Node loading = file.get("loading");
        return new Retiree.Offers(
                Arrays.stream(Offer.values())
                        .filter(offer -> named.contains(offer.id()))
                        .collect(Collectors.toSet()),
                (loading.isObject() ? loading.get(Offer.ANNUITY.id()) : loading).number(),
                (loading.isObject() ? loading.get(Offer.CARE_INSURANCE.id()) : loading).number(),
                file.get("coverSoldTo").text().equals("healthy"));
    }
}
