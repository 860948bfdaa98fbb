package org.fairpool.engine.pool;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.fairpool.api.Basis;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.input.Shape;
import org.fairpool.engine.plugin.Catalog;

/**
 * A pool, checked and ready to simulate. Immutable. To change anything for which there is no method here, edit the
 * {@link Node} before reading it.
 */
public final class Scenario {
    /** The keys of a scenario file. */
    public static final Shape SHAPE = ScenarioKeys.SCENARIO;

    /** What every contender in a race has in common, whatever its rule and plan. */
    record Terms(
            Population population,
            int paths,
            long seed,
            Interest interest,
            Returns returns,
            double fee,
            Optional<Returns> inflation,
            Method method,
            double reserve,
            Optional<SharingRule> fallbackRule,
            Inputs inputs) {}

    private final Terms terms;
    private final SharingRule rule;
    private final Plan plan;
    private final Node document;

    Scenario(Terms terms, SharingRule rule, Plan plan, Node document) {
        this.terms = terms;
        this.rule = rule;
        this.plan = plan;
        this.document = document;
    }

    /** The scenario in a YAML or JSON file. Throws as {@link #read(Node, Catalog, Inputs)} does. */
    public static Scenario read(Path file, Catalog catalog, Inputs inputs) {
        return read(Node.read(file, inputs), catalog, inputs);
    }

    /**
     * The scenario in a document. The files that it names, and any warnings and notes, go on record in the inputs.
     *
     * @throws org.fairpool.api.BadInputException with all its faults
     */
    public static Scenario read(Node document, Catalog catalog, Inputs inputs) {
        return read(document, catalog, inputs, scenario -> {});
    }

    /**
     * As {@link #read(Node, Catalog, Inputs)}, with the faults that a further check finds. Where the document has
     * faults of its own, that check is made on its sound groups, if the rest makes a scenario.
     */
    public static Scenario read(Node document, Catalog catalog, Inputs inputs, Consumer<Scenario> check) {
        return new ScenarioReader(catalog, inputs).read(document, check);
    }

    /** The same lives under another rule, which is already configured. */
    public Scenario withRule(SharingRule other) {
        return new Scenario(terms, other, plan, document);
    }

    /** The same lives under another plan. Groups with a plan of their own keep it. */
    public Scenario withPlan(Plan other) {
        return new Scenario(terms, rule, other, document);
    }

    /** The members and their health model. */
    public Population population() {
        return terms.population();
    }

    /** The number of paths to simulate. */
    public int paths() {
        return terms.paths();
    }

    /** The seed of all randomness. */
    public long seed() {
        return terms.seed();
    }

    /** The rates for annuity factors and present values. */
    public Interest interest() {
        return terms.interest();
    }

    /** What the pool earns. */
    public Returns returns() {
        return terms.returns();
    }

    /** The share of each balance that leaves the pool at the start of each year. */
    public double fee() {
        return terms.fee();
    }

    /** The yearly rise in prices, drawn as a return is; empty if results are nominal. */
    public Optional<Returns> inflation() {
        return terms.inflation();
    }

    /** How a simulation holds the members. */
    public Method method() {
        return terms.method();
    }

    /** The opening reserve of a rule that keeps one. */
    public double reserve() {
        return terms.reserve();
    }

    /** The rule that shares the years to which {@link #rule()} objects. */
    public Optional<SharingRule> fallbackRule() {
        return terms.fallbackRule();
    }

    /** A person or couple who joins at a time, with this pool's interest and inflation, as a model of one life sees them. */
    public Entrant entrant(Basis basis, Life life, Optional<Spouse> spouse, int joined) {
        Interest rates = interest().from(joined);
        Entrant entrant = spouse.map(second -> CoupleBasis.entrant(basis, life, second, rates::in))
                .orElseGet(() -> Entrant.of(basis, life, rates::in));
        return inflation()
                .map(prices -> entrant.withInflation(t -> prices.expected(joined + t)))
                .orElse(entrant);
    }

    /** The sharing rule, configured. */
    public SharingRule rule() {
        return rule;
    }

    /** The plan of groups that have none of their own. */
    public Plan plan() {
        return plan;
    }

    /** The plan that pays a group. */
    public Plan planOf(Group group) {
        return group.terms().plan().orElse(plan);
    }

    /** Records that a rule read one of the user's own columns, so that it is not reported as unused. */
    public void columnAsked(String name) {
        terms.inputs().columnAsked(name);
    }

    /** The document as it was read, with its defaults filled in. */
    public Node document() {
        return document;
    }
}
