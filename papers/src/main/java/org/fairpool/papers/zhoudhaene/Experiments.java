package org.fairpool.papers.zhoudhaene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.pool.Plan;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.projection.HealthProjection;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.engine.simulation.Race;
import org.fairpool.engine.table.Tables;
import org.fairpool.papers.reproduce.Workbench;

/** The paper's scenario files, run as they are or with the paper's slips. */
final class Experiments {
    static final List<String> LIVING = List.of("H", "M", "D", "MD");
    static final double INTEREST = 0.03;
    static final int START = 2022;

    private static final String FOLDER = "papers/zhou-dhaene-2024/";

    private final Workbench workbench;
    private final Map<String, PoolResult> done = new HashMap<>();

    Experiments(Workbench workbench) {
        this.workbench = workbench;
    }

    static HealthProjection man(Basis basis, int age, int year) {
        return HealthProjection.of(basis, Life.of(age, Sex.MALE, 0).inYear(year));
    }

    /** Tables and figures share a scenario's one run. */
    PoolResult run(String name) {
        return done.computeIfAbsent(
                name,
                unused -> Race.of(Scenario.read(read(name), workbench.catalog(), workbench.inputs()))
                        .run()
                        .first());
    }

    PoolResult runWithSlips(String name) {
        Node document = read(name);
        Slips.ShiftedModel model = new Slips.ShiftedModel(basis(document.get("model")));
        Scenario scenario = Scenario.read(
                document.with("model", Node.of("model", model.id())),
                workbench.catalog().with(model),
                workbench.inputs());
        Plan plan = scenario.plan();
        return Race.of(scenario.withRule(new Slips.DeltaOverTheDead(scenario.rule()))
                        .withPlan(new Plan(new Slips.LaggedPlan(plan.plugin()), plan.arguments(), plan.place())))
                .run()
                .first();
    }

    /** The model of section 4.4.1, which is also the appendices'. */
    Basis basis() {
        return basis(read("growth").get("model"));
    }

    Basis basisAtFrailty(double level) {
        return basis(read("growth").get("model").with("frailtyLevel", Node.of("frailtyLevel", level)));
    }

    Table printedAnnuities() {
        return Tables.read(
                Node.of("printed annuities", workbench.file(FOLDER + "printed-annuities.csv")), workbench.inputs());
    }

    private Basis basis(Node model) {
        return workbench.catalog().model(model, workbench.inputs()).value();
    }

    private Node read(String name) {
        return workbench.read(FOLDER + name + ".yaml");
    }
}
