import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.fairpool.api.*;
import org.fairpool.engine.fit.*;
import org.fairpool.engine.input.*;
import org.fairpool.engine.insurance.*;
import org.fairpool.engine.lifecycle.*;
import org.fairpool.engine.lifetable.*;
import org.fairpool.engine.plugin.*;
import org.fairpool.engine.pool.*;
import org.fairpool.engine.projection.*;
import org.fairpool.engine.settlement.*;
import org.fairpool.engine.simulation.*;
import org.fairpool.engine.table.*;
import org.fairpool.verification.Verifier;

/** Makes each call that the manual of 1.0 shows. The argument is the folder of that version's files. */
public class Program {
    public static void main(String[] arguments) {
        System.out.print(run(Path.of(arguments[0])));
    }

    public static String run(Path files) {
        StringBuilder out = new StringBuilder();
        Inputs inputs = new Inputs();
        Catalog catalog = Catalog.builtIn().load(List.of(files.resolve("plugins/Flat.java")), inputs);
        Scenario scenario = Scenario.read(files.resolve("small-pool.yaml"), catalog, inputs);
        GroupResult alone = Race.of(scenario).run(RunOptions.defaults().threads(2)).first().group("early");
        show(out, "simulate", alone.years().get(2).income().mean());
        for (PoolResult result : Race.between(scenario, List.of(catalog.rule("regression"), new Halves())).run().contenders()) {
            show(out, result.label(), result.group("early").estimate(Metric.INCOME_SD).mean());
        }
        Race race = Race.between(List.of(new Contender("a", scenario), new Contender("b", scenario)), IncomeRisk.USUAL);
        show(out, "compare", race.run().first().pool().estimate(Metric.CERTAINTY_EQUIVALENT).mean());

        Register register = Register.of(Tables.read(Node.of("register", files.resolve("register.csv").toString()), inputs));
        show(out, "settle", Settlement.of(register, new Halves(), 2).credit(0).doubleValue());
        show(out, "explain", Explanation.of(register, catalog.rule("proportional"), 1000, 1).returnSlope(1));
        out.append("verify " + Verifier.seeded(1).verify(new Halves()).passed() + "\n");

        Basis basis = catalog.model(Node.parse("model", "{id: flat, q: 0.1}"), inputs).value();
        show(out, "model", HealthProjection.of(basis, Life.of(65, Sex.MALE, 0)).annuityDue(0.03).get("alive"));
        show(out, "schedule", EndlessPool.of(scenario, scenario.population().groups().get(0)).staying().get(1).payoff());
        out.append("table " + LifeTables.read(Node.of("table", files.resolve("small-table.csv").toString()), inputs).name() + "\n");
        Node contract = Node.read(files.resolve("contract.yaml"), inputs);
        show(out, "price", Pricing.of(ContractFile.read(contract, catalog, inputs).contract()).product().premium());
        Node retiree = Node.read(files.resolve("retiree.yaml"), inputs).set("wealth", "wealth=60000");
        show(out, "optimise", Optimum.of(RetireeFile.read(retiree, catalog, inputs).retiree(), 1).certaintyEquivalent());
        Table panel = Tables.read(Node.of("panel", files.resolve("panel.csv").toString()), inputs);
        show(out, "fit", Fit.of(Panel.of(panel, List.of("good", "poor", "dead"), "age"), List.of("age")).logLikelihood());
        return out.toString();
    }

    private static void show(StringBuilder out, String name, double value) {
        out.append(String.format(Locale.ROOT, "%s %.9g\n", name, value));
    }

    /** Shares by the square root of the expected loss. */
    public static final class Halves extends LinearRule {
        @Override public String id() { return "halves"; }
        @Override protected java.util.function.IntToDoubleFunction weights(Exposure pool) {
            return member -> Math.sqrt(Math.abs(pool.expectedLoss(member)));
        }
    }
}
